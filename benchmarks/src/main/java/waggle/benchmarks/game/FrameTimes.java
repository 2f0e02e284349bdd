package waggle.benchmarks.game;

import java.util.ArrayList;
import java.util.List;

/** The times between frames. */
final class FrameTimes {
    private final List<Double> gaps = new ArrayList<>();
    private long last;

    void mark() {
        long now = System.nanoTime();
        if (last != 0) {
            gaps.add((now - last) / 1e9);
        }
        last = now;
    }

    void addAll(FrameTimes other) {
        gaps.addAll(other.gaps);
    }

    int count() {
        return gaps.size();
    }

    double seconds() {
        return gaps.stream().mapToDouble(Double::doubleValue).sum();
    }

    double rate() {
        return count() / seconds();
    }

    double percentWithin(double seconds) {
        return 100.0 * gaps.stream().filter(gap -> gap <= seconds).count() / count();
    }
}
