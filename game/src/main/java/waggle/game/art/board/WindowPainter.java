package waggle.game.art.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import waggle.game.art.draw.FlatPainter;
import waggle.game.art.draw.PaintRecording;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.object.ArtContext;
import waggle.game.art.object.ObjectView;
import waggle.game.art.object.ObjectViews;
import waggle.levels.model.LevelObject;

/**
 * Paints objects in one window in bounded time. They are painted in full from the topmost down, until the window's
 * limit on work is reached. The objects beneath are then painted in flat colours. A level that is not crowded never
 * reaches the limit.
 */
final class WindowPainter {
    /** The work that is allowed for each visible board pixel, in the units of {@link PaintRecording}. */
    private static final double WORK_FOR_A_PIXEL = 2;
    /** The work that is allowed for each device pixel, which gives the higher limit when the window is zoomed in. */
    private static final double WORK_FOR_A_DEVICE_PIXEL = 1;

    private static final double LEAST_WORK = 60_000;
    private static final double MOST_WORK = 2_000_000;
    /**
     * Guides have a limit of their own, so that they never cost objects their detail. Guides beyond it are left out.
     */
    private static final double HINTS_SHARE = 0.3;
    /** The work of finding out what one object paints. */
    private static final double OBJECT_WORK = 5;

    private WindowPainter() {}

    /**
     * The objects are in drawing order. {@code shown} takes an index in that list, and says whether to paint the object
     * itself. Its guides depend only on {@code withHints}.
     */
    static void paint(
            PaintTarget target,
            ArtContext art,
            List<? extends LevelObject> objects,
            boolean withHints,
            IntPredicate shown) {
        double limit = limit(target);
        var bodies = new PaintRecording(target, limit);
        var hints = new PaintRecording(target, HINTS_SHARE * limit);
        List<List<PaintRecording.PlacedFigure>> topFirst = new ArrayList<>();
        FlatPainter flat = null;
        for (int i = objects.size() - 1; i >= 0 && (flat == null || !flat.isCovered()); i--) {
            ObjectView<?> view = ObjectViews.of(objects.get(i));
            if (shown.test(i)) {
                Optional<List<PaintRecording.PlacedFigure>> body = bodies.record(recording -> {
                    recording.sink().spend(OBJECT_WORK);
                    view.paint(art, recording);
                });
                if (body.isPresent()) {
                    topFirst.add(body.get());
                } else {
                    flat = flat == null ? new FlatPainter(target.scale(), target.window()) : flat;
                    view.paintFlat(art, flat);
                }
            }
            if (withHints) {
                hints.record(recording -> view.paintHints(art, recording)).ifPresent(topFirst::add);
            }
        }
        if (flat != null) {
            flat.putOn(target);
        }
        for (int i = topFirst.size() - 1; i >= 0; i--) {
            topFirst.get(i).forEach(placed -> target.sink().put(placed.figure(), placed.left(), placed.top()));
        }
    }

    private static double limit(PaintTarget target) {
        double pixels = (double) target.window().width * target.window().height;
        double work = pixels * Math.max(WORK_FOR_A_DEVICE_PIXEL, WORK_FOR_A_PIXEL / (target.scale() * target.scale()));
        return Math.max(LEAST_WORK, Math.min(MOST_WORK, work));
    }
}
