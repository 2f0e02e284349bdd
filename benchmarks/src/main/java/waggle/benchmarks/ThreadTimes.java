package waggle.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.stream.Stream;

/**
 * The processor time that JavaFX's two threads have used so far. Unlike wall-clock time, it ignores other programs'
 * load.
 */
public final class ThreadTimes {
    private ThreadTimes() {}

    public static double javaFxMillis() {
        return millis("JavaFX Application");
    }

    public static double rendererMillis() {
        return millis("QuantumRenderer");
    }

    private static double millis(String namePrefix) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().startsWith(namePrefix))
                .mapToDouble(thread -> threads.getThreadCpuTime(thread.getThreadId()) / 1e6)
                .sum();
    }
}
