package waggle.benchmarks.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The times between frames. */
final class FrameTimes {
    private final List<Double> intervals = new ArrayList<>();
    private long last;
    private double seconds;

    void mark() {
        long now = System.nanoTime();
        if (last != 0) {
            intervals.add((now - last) / 1e9);
            seconds += (now - last) / 1e9;
        }
        last = now;
    }

    void addAll(FrameTimes other) {
        intervals.addAll(other.intervals);
        seconds += other.seconds;
    }

    int count() {
        return intervals.size();
    }

    double seconds() {
        return seconds;
    }

    double rate() {
        return count() / seconds();
    }

    double longestMillis() {
        return 1000 * Collections.max(intervals);
    }

    double percentWithin(double seconds) {
        return 100.0
                * intervals.stream().filter(interval -> interval <= seconds).count()
                / count();
    }
}
