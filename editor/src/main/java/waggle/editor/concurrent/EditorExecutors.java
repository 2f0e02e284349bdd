package waggle.editor.concurrent;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import waggle.levels.concurrent.DaemonThreads;

/** The executor for slow work, and the one that delivers its results on the UI thread. */
public record EditorExecutors(Executor background, Executor foreground) {
    /** Background threads that end when idle, and never keep the program alive. */
    public static EditorExecutors reportingTo(Executor foreground) {
        return new EditorExecutors(Executors.newCachedThreadPool(DaemonThreads.named("editor-background")), foreground);
    }
}
