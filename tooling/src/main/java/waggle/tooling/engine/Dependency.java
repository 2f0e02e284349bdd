package waggle.tooling.engine;

/**
 * A file, option, task or output that a task used, and its fingerprint at that time: a string that changes when the
 * dependency does.
 *
 * @param parallelWithPrevious whether it can be checked in parallel with the previous dependency
 */
record Dependency(TaskKey key, String fingerprint, boolean parallelWithPrevious) {
    /** The fingerprint of a missing file or option. */
    static final String ABSENT = "";

    /** The fingerprint of an unreadable file or a failed task. It is never up to date. */
    static final String FAILED = "!";

    boolean isUpToDate(String current) {
        return fingerprint.equals(current) && !fingerprint.equals(FAILED);
    }

    /** Why a task must rerun, given the {@code current} fingerprint. */
    String describeChange(String current) {
        String name = key.argument();
        return switch (key.kind()) {
            case TaskKey.CONTENT, TaskKey.KIND, TaskKey.MODIFIED -> name + describeFileChange(current);
            case TaskKey.FIND -> "the files that match " + GlobSearch.describe(name) + " changed";
            case TaskKey.OPTION -> "the option " + name + " changed";
            case TaskKey.OUTPUT -> name + " is no longer as it was written";
            default -> key + (current.equals(FAILED) ? " failed" : " changed");
        };
    }

    private String describeFileChange(String current) {
        if (fingerprint.equals(FAILED) || current.equals(FAILED)) {
            return " could not be read";
        }
        return fingerprint.equals(ABSENT) ? " appeared" : current.equals(ABSENT) ? " is gone" : " changed";
    }
}
