package waggle.editor.background;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** Where slow work runs, and where its results are handed to the document and the views. */
public record Threads(Executor background, Executor foreground) {
    /** Background threads that end when idle, and never keep the program alive. */
    public static Threads reportingTo(Executor foreground) {
        return new Threads(Executors.newCachedThreadPool(Threads::daemon), foreground);
    }

    public static Thread daemon(Runnable job) {
        Thread thread = new Thread(job, "editor-background");
        thread.setDaemon(true);
        return thread;
    }
}
