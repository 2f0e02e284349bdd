package waggle.editor.operation;

import java.util.ArrayList;
import java.util.List;
import waggle.levels.model.Bounds;
import waggle.levels.model.Decoration;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Scenery;

/**
 * Decides where new objects go in the drawing order: tracks at the bottom, then other scenery, then gameplay objects.
 */
final class DrawingOrder {
    private DrawingOrder() {}

    /**
     * Inserts the copied sets. Scenery that is above a gameplay object in its own set was put there on purpose, so it
     * stays above.
     */
    static List<LevelObject> merged(List<LevelObject> old, List<List<LevelObject>> copies) {
        List<LevelObject> tracks = new ArrayList<>();
        List<LevelObject> scenery = new ArrayList<>();
        List<LevelObject> merged = new ArrayList<>(old);
        for (List<LevelObject> copy : copies) {
            int firstPlaying = firstPlaying(copy);
            for (int i = 0; i < copy.size(); i++) {
                LevelObject object = copy.get(i);
                (isTrack(object) ? tracks : i < firstPlaying ? scenery : merged).add(object);
            }
        }
        merged.addAll(sceneryIndex(old, scenery), scenery);
        merged.addAll(trackIndex(old, tracks), tracks);
        return merged;
    }

    /** New scenery goes beneath all gameplay objects, unless older scenery higher up would then cover it. */
    private static int sceneryIndex(List<LevelObject> old, List<LevelObject> scenery) {
        List<Bounds> added = scenery.stream().map(LevelObject::bounds).toList();
        int firstPlaying = firstPlaying(old);
        for (int i = old.size() - 1; i > firstPlaying && !added.isEmpty(); i--) {
            LevelObject object = old.get(i);
            if (object instanceof Scenery && !isTrack(object) && added.stream().anyMatch(object.bounds()::intersects)) {
                return i + 1;
            }
        }
        return firstPlaying;
    }

    /**
     * New tracks go above the tracks at the bottom, and above any scenery there that would hide a new track completely.
     */
    private static int trackIndex(List<LevelObject> old, List<LevelObject> tracks) {
        List<Bounds> added = tracks.stream().map(LevelObject::bounds).toList();
        int index = 0;
        for (int i = 0; i < old.size() && old.get(i) instanceof Scenery && !added.isEmpty(); i++) {
            Bounds bounds = old.get(i).bounds();
            if (isTrack(old.get(i)) ? index == i : added.stream().anyMatch(bounds::contains)) {
                index = i + 1;
            }
        }
        return index;
    }

    private static int firstPlaying(List<LevelObject> objects) {
        return (int) objects.stream().takeWhile(Scenery.class::isInstance).count();
    }

    static boolean isTrack(LevelObject object) {
        return object instanceof Scenery && object instanceof PolylineObject && !(object instanceof Decoration);
    }
}
