package waggle.editor.operation;

import waggle.editor.object.ObjectEditors;
import waggle.levels.model.Bounds;
import waggle.levels.model.Decoration;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Scenery;

/**
 * Recognises objects that look like part of the ground. A drag on such an object starts a marquee selection, and does
 * not move it.
 */
public final class Backdrops {
    /** A colour with less alpha than this, out of 255, only tints the ground. */
    private static final int FAINT_ALPHA = 0x60;

    /** A translucent shape with a side shorter than this looks like an object, so its inside can be clicked. */
    private static final double MIN_TINT_SIDE = 150;

    /** Scenery that covers more than this fraction of the board is a background, even if it is opaque. */
    private static final double BACKGROUND_SHARE = 0.25;

    private Backdrops() {}

    /** Whether an object is a track, a faint shape or a background. */
    public static boolean isBackdrop(LevelObject object, Level level) {
        if (!(object instanceof Scenery) || Selectables.isHive(object)) {
            return false;
        }
        Bounds bounds = object.bounds();
        return DrawingOrder.isTrack(object)
                || (hasFaintFill(object) && isFaint(((Decoration) object).stroke()))
                || bounds.width() * bounds.height() > BACKGROUND_SHARE * level.width() * level.height();
    }

    /**
     * Whether a point on an object is inside a large translucent shape, and more than {@code tolerance} from its
     * outline.
     */
    public static boolean isSeeThrough(LevelObject object, Point point, double tolerance) {
        if (!hasFaintFill(object)
                || Math.min(object.bounds().width(), object.bounds().height()) < MIN_TINT_SIDE) {
            return false;
        }
        double rim = tolerance + ((Decoration) object).lineWidth() / 2;
        if (object instanceof RoundObject round) {
            return ObjectGeometry.origin(round).distanceTo(point) < round.radius() - rim;
        } else if (object instanceof RectangularObject rectangle) {
            return rectangle
                    .resized(rectangle.along() - 2 * rim, rectangle.across() - 2 * rim)
                    .contains(point.x(), point.y());
        }
        return !ObjectGeometry.hitTest(object.with("fill", Decoration.NO_COLOR), point, tolerance);
    }

    /** Whether an object moves along a path and starts outside an area, so that only its dashed path can be there. */
    public static boolean isOnlyPathIn(LevelObject object, Bounds area) {
        if (!(object instanceof Moving moving && object instanceof PolylineObject line)) {
            return false;
        }
        Point start = ObjectEditors.of(line).startPosition(line);
        return !area.grown(moving.radius()).contains(start.x(), start.y());
    }

    private static boolean hasFaintFill(LevelObject object) {
        return object instanceof Decoration shape
                && object.sprite() == null
                && isFaint(shape.fill())
                && object.descriptor().field("text").isEmpty();
    }

    private static boolean isFaint(String color) {
        return color.equals(Decoration.NO_COLOR)
                || (color.length() == "#rrggbbaa".length() && Integer.parseInt(color.substring(7), 16) < FAINT_ALPHA);
    }
}
