package waggle.tooling.cli;

/** A command's arguments are invalid, or do not go together. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
