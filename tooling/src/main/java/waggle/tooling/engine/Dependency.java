package waggle.tooling.engine;

/**
 * A question that a task asked, and the answer that it got.
 *
 * @param withPrevious whether it was asked together with the one before, so that both can be checked at once
 */
record Dependency(TaskKey key, String answer, boolean withPrevious) {
    /** The answer about a file or option that is not there. */
    static final String ABSENT = "";

    /** The answer about something that could not be read. It never counts as unchanged. */
    static final String FAILED = "!";

    boolean stillHolds(String current) {
        return answer.equals(current) && !answer.equals(FAILED);
    }

    /** Why a task must run again, now that the answer is {@code current}. */
    String change(String current) {
        String name = key.argument();
        return switch (key.kind()) {
            case TaskKey.CONTENT, TaskKey.KIND, TaskKey.MODIFIED -> name + fileChange(current);
            case TaskKey.FIND -> "the files that match " + GlobSearch.describe(name) + " changed";
            case TaskKey.OPTION -> "the option " + name + " changed";
            case TaskKey.OUTPUT -> name + " is no longer as it was written";
            default -> key + (current.equals(FAILED) ? " failed" : " changed");
        };
    }

    private String fileChange(String current) {
        if (answer.equals(FAILED) || current.equals(FAILED)) {
            return " could not be read";
        }
        return answer.equals(ABSENT) ? " appeared" : current.equals(ABSENT) ? " is gone" : " changed";
    }
}
