package waggle.tooling.engine;

/**
 * Something that happened in a build. A listener gets one event at a time, though not always on the same thread.
 *
 * @param task the name of the task concerned; empty for the cache's and cleaning's events
 * @param subject a file's path, relative to the root if it lies inside, or the task's argument
 * @param detail why a task ran or failed, or what happened to the cache; otherwise empty
 */
public record Event(Kind kind, String task, String subject, String detail) {
    /** What happened. */
    public enum Kind {
        READ,
        WROTE,
        DELETED,
        /** A task ran successfully. */
        RAN,
        /** A task's cached result was up to date. */
        REUSED,
        FAILED,
        /** The cache was loaded, saved or ignored. */
        CACHE
    }
}
