package waggle.levels.flight.rule;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import waggle.levels.flight.SharedState;
import waggle.levels.model.Barrier;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Moving;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.Spline;

/** What a rule may need to know of the rest of its level while it is being made. */
final class CompileContext {
    // This limit bounds the memory of a level that consists mostly of curved paths.
    private static final int MAX_CURVE_SEGMENTS = 1_300_000;

    // The limit for barriers is lower, because each segment of a barrier is a rule of its own.
    private static final int MAX_BARRIER_SEGMENTS = 300_000;

    private final Level level;
    private final SharedState shared;
    private final Map<String, Signal> signals;
    private final Map<String, Integer> linkTargets = new HashMap<>();
    private final Map<Object, Integer> sharedValues = new HashMap<>();
    private final int segmentsPerSpan;
    private final int barrierSegmentsPerSpan;

    CompileContext(Level level) {
        this.level = level;
        shared = new SharedState(level);
        signals = Signal.allIn(level);
        int spans = 1;
        int barrierSpans = 1;
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            if (object instanceof Linked) {
                linkTargets.put(object.id(), i);
            } else if (object instanceof Barrier barrier && barrier.isCurved()) {
                barrierSpans += barrier.points().size();
            } else if (object instanceof Moving && object instanceof PolylineObject line && line.isCurved()) {
                spans += line.points().size();
            }
        }
        segmentsPerSpan = Math.max(2, Math.min(Spline.SEGMENTS_PER_SPAN, MAX_CURVE_SEGMENTS / spans));
        barrierSegmentsPerSpan = Math.max(1, Math.min(Spline.SEGMENTS_PER_SPAN, MAX_BARRIER_SEGMENTS / barrierSpans));
    }

    Level level() {
        return level;
    }

    SharedState shared() {
        return shared;
    }

    Signal signalOf(SignalSource source) {
        return Objects.requireNonNull(signals.get(source.signal()));
    }

    int barrierSegmentsPerSpan() {
        return barrierSegmentsPerSpan;
    }

    /** How finely to flatten a curved path. */
    int segmentsPerSpan() {
        return segmentsPerSpan;
    }

    /** The index of the object that a link leads to, or -1. */
    int target(Linked object) {
        return linkTargets.getOrDefault(object.to(), -1);
    }

    /** Returns an index into {@link FlightState#sharedValues}. Equal keys get the same index. */
    int sharedValue(Object key) {
        return sharedValues.computeIfAbsent(key, unused -> sharedValues.size());
    }

    int sharedValueCount() {
        return sharedValues.size();
    }
}
