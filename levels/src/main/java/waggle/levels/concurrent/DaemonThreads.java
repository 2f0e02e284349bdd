package waggle.levels.concurrent;

import java.util.concurrent.ThreadFactory;

/** Makes background threads that never keep the program alive. */
public final class DaemonThreads {
    private DaemonThreads() {}

    public static ThreadFactory named(String name) {
        return job -> create(name, job);
    }

    /** Creates a thread without starting it. */
    public static Thread create(String name, Runnable job) {
        Thread thread = new Thread(job, name);
        thread.setDaemon(true);
        return thread;
    }
}
