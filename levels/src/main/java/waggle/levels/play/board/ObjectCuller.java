package waggle.levels.play.board;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.Pose;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.model.Barrier;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.play.object.AnimatedObject;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.ObjectAnimators;

/** Animates only the visible objects, so that the work of a frame does not grow with the level. */
final class ObjectCuller {
    /** An object counts as visible once it is within this distance of the view, and until it is twice as far away. */
    private static final double MARGIN = 40;

    /** More objects than this in one view could not be told apart, and would use up the memory. */
    private static final int MOST_OBJECTS = 2_500;

    /** The list of nearby objects is rebuilt when the view has moved this far. */
    private static final double NEARBY = 500;

    /** Large sprites may together cover the view this many times. Blending more of them would take seconds a frame. */
    private static final double MOST_LAYERS = 100;

    /** A sprite that covers less of the view than this fraction does not count against {@link #MOST_LAYERS}. */
    private static final double SMALL_SPRITE = 0.02;

    private static final class CulledObject {
        final int index;
        final Point centre;
        final double reach;
        final double layers;
        final boolean moves;
        final boolean drawn;

        /** The whole area that the object can ever cover; null if it may go anywhere. */
        final @Nullable Bounds range;

        @Nullable
        AnimatedObject animated;

        CulledObject(int index, LevelObject object, boolean drawn, double viewArea) {
            this.index = index;
            this.drawn = drawn;
            centre = object.bounds().centre();
            moves = object instanceof Moving;
            reach = ObjectAnimators.of(object).spriteRadius();
            double area = object instanceof Barrier line
                    ? (LinePlaces.length(line.points()) + 2 * line.reach()) * 2 * line.reach()
                    : 4 * reach * reach;
            layers = !drawn || area < SMALL_SPRITE * viewArea ? 0 : Math.min(1, area / viewArea);
            range = moves && !(object instanceof PolylineObject)
                    ? null
                    : object.bounds().grown(reach + 2 * MARGIN);
        }
    }

    private final AnimationContext context;
    private final ArtProperties art;
    private final List<CulledObject> objects = new ArrayList<>();
    private final List<CulledObject> nearby = new ArrayList<>();
    private final Pose pose = new Pose();
    private @Nullable Bounds nearbyArea;
    private int inSight;
    private double layersInSight;

    ObjectCuller(AnimationContext context, ArtProperties art) {
        this.art = art;
        this.context = context;
        List<LevelObject> all = context.attempt().level().objects();
        Bounds view = context.camera().view();
        for (int index = 0; index < all.size(); index++) {
            boolean drawn = !art.isStatic(index);
            if (drawn || ObjectAnimators.of(all.get(index)).emitsParticles()) {
                objects.add(new CulledObject(index, all.get(index), drawn, view.width() * view.height()));
            }
        }
    }

    /** Returns what is to be drawn, in the level's order. */
    List<Appearance> update(double seconds) {
        findNearby(context.camera().view());
        List<Appearance> appearances = new ArrayList<>(inSight);
        for (CulledObject culled : nearby) {
            cull(culled);
            if (culled.animated != null) {
                culled.animated.update(seconds);
                if (culled.drawn) {
                    appearances.add(culled.animated.appearance());
                }
            }
        }
        return appearances;
    }

    private void cull(CulledObject culled) {
        boolean away = culled.moves && context.attempt().locate(culled.index, pose);
        double x = away ? pose.x() : culled.centre.x();
        double y = away ? pose.y() : culled.centre.y();
        if (culled.animated == null) {
            if (inSight < MOST_OBJECTS
                    && (culled.layers == 0 || layersInSight + culled.layers <= MOST_LAYERS)
                    && context.camera().isVisible(x, y, culled.reach + MARGIN)) {
                culled.animated = new AnimatedObject(context, culled.index, art.hasCustomSprite(culled.index));
                inSight++;
                layersInSight += culled.layers;
            }
        } else if (!context.camera().isVisible(x, y, culled.reach + 2 * MARGIN)) {
            culled.animated = null;
            inSight--;
            layersInSight -= culled.layers;
        }
    }

    /** An object that is being animated stays in the list until it has been culled. */
    private void findNearby(Bounds view) {
        if (nearbyArea != null && nearbyArea.contains(view)) {
            return;
        }
        nearbyArea = view.grown(NEARBY);
        nearby.clear();
        for (CulledObject culled : objects) {
            if (culled.range == null || culled.animated != null || culled.range.intersects(nearbyArea)) {
                nearby.add(culled);
            }
        }
    }
}
