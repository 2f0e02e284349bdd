package waggle.benchmarks.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Runs steps on the JavaFX thread, one per frame, and times the frames. */
final class FrameStepper {
    /** JavaFX starts a frame only once the frame two before it is on the screen. */
    private static final int PIPELINE_FRAMES = 3;

    private FrameStepper() {}

    /**
     * Returns each frame's time in milliseconds. The step is given the frame's number, and returns whether to continue.
     */
    static List<Double> during(IntPredicate step) {
        CompletableFuture<List<Double>> done = new CompletableFuture<>();
        List<Double> times = new ArrayList<>();
        AnimationTimer timer = new AnimationTimer() {
            private int frame;
            private long last;

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                if (frame > 0) {
                    times.add((now - last) / 1e6);
                }
                last = now;
                if (!step.test(frame++)) {
                    stop();
                    done.complete(times);
                }
            }
        };
        Platform.runLater(timer::start);
        return done.join();
    }

    /** The milliseconds from an action until a condition holds and the result has been drawn. */
    static double until(Runnable action, BooleanSupplier condition) {
        AtomicInteger framesSince = new AtomicInteger();
        return during(frame -> {
                    if (frame == 0) {
                        action.run();
                    }
                    return !condition.getAsBoolean() || framesSince.getAndIncrement() < PIPELINE_FRAMES;
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    static double after(Runnable action) {
        return until(action, () -> true);
    }
}
