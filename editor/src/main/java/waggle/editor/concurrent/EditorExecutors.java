package waggle.editor.concurrent;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The executor for slow work, and the one that delivers its results on the UI thread. */
public record EditorExecutors(Executor background, Executor foreground) {
    /** Background threads that end when idle, and never keep the program alive. */
    public static EditorExecutors reportingTo(Executor foreground) {
        return new EditorExecutors(Executors.newCachedThreadPool(EditorExecutors::daemon), foreground);
    }

    public static Thread daemon(Runnable job) {
        Thread thread = new Thread(job, "editor-background");
        thread.setDaemon(true);
        return thread;
    }
}
