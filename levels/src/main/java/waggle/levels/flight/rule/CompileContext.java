package waggle.levels.flight.rule;

import java.util.HashMap;
import java.util.Map;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Scenery;
import waggle.levels.model.Spline;

/** What a rule may need to know of the rest of its level while it is being made. */
final class CompileContext {
    // Bounds the memory of a level that is made of little else but curves.
    private static final int MAX_CURVE_SEGMENTS = 1_300_000;

    private final Level level;
    private final Map<String, Integer> linkTargets = new HashMap<>();
    private final Map<Object, Integer> sharedValues = new HashMap<>();
    private final int segmentsPerSpan;

    CompileContext(Level level) {
        this.level = level;
        int spans = 1;
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            if (object instanceof Linked) {
                linkTargets.put(object.id(), i);
            } else if (object instanceof PolylineObject line && line.isCurved() && !(object instanceof Scenery)) {
                spans += line.points().size();
            }
        }
        segmentsPerSpan = Math.max(2, Math.min(Spline.SEGMENTS_PER_SPAN, MAX_CURVE_SEGMENTS / spans));
    }

    Level level() {
        return level;
    }

    /** How finely to flatten curves. */
    int segmentsPerSpan() {
        return segmentsPerSpan;
    }

    /** The index of the object that a link leads to, or -1. */
    int target(Linked object) {
        return linkTargets.getOrDefault(object.to(), -1);
    }

    /** An index into {@link FlightState#sharedValues}, the same for equal keys. */
    int sharedValue(Object key) {
        return sharedValues.computeIfAbsent(key, unused -> sharedValues.size());
    }

    int sharedValueCount() {
        return sharedValues.size();
    }
}
