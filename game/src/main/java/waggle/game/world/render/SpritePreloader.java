package waggle.game.world.render;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.game.art.board.BoardArt;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.ui.GameJobs;
import waggle.game.world.entity.RenderContext;
import waggle.levels.model.Condition;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.play.object.ObjectAnimators;
import waggle.levels.play.object.SpriteState;

/** Paints pictures in the background before the flight needs them, because painting one can take a frame or more. */
final class SpritePreloader {
    /** Objects share their pictures, so only this many objects of each kind are preloaded. */
    private static final int OF_EACH_KIND = 40;

    /** In device pixels. A larger picture would push all the others out of the cache. */
    private static final double LONGEST_REACH = 600;

    /** In device pixels. The pictures for all headings of a bee with a larger radius would not fit in the cache. */
    private static final double LARGEST_BEE = 50;

    private final Queue<Runnable> jobs = new ConcurrentLinkedQueue<>();

    SpritePreloader(RenderContext context, BoardArt art, Stream<LevelObject> objects) {
        SpriteAnimation bee = art.bee(SpriteState.NORMAL, context.scale());
        Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
        objects.filter(object -> ObjectAnimators.of(object).spriteRadius() * context.scale() <= LONGEST_REACH)
                .filter(object -> counts.merge(object.kind(), 1, Integer::sum) <= OF_EACH_KIND)
                .forEach(object -> Stream.concat(
                                ObjectAnimators.of(object).states().stream(),
                                Condition.of(object).map(condition -> SpriteState.ABSENT).stream())
                        .forEach(state -> jobs.add(() -> paint(art.look(object, state, context.scale()), 0))));

        if (context.attempt().level().physics().beeRadius() * context.scale() <= LARGEST_BEE) {
            for (SpriteState state : List.of(SpriteState.RESTING, SpriteState.SPENT)) {
                jobs.add(() -> paint(art.bee(state, context.scale()), 0));
            }
            IntStream.range(0, 360 / SpriteAnimation.HEADING_STEP)
                    .forEach(step -> jobs.add(() -> paint(bee, step * SpriteAnimation.HEADING_STEP)));
        }
    }

    private static void paint(SpriteAnimation animation, double heading) {
        IntStream.range(0, animation.frames()).forEach(frame -> animation.frame(frame, heading));
    }

    /** Runs one job at a time, each from the back of the queue, so that a core stays free for drawing frames. */
    void start() {
        Runnable job = jobs.poll();
        if (job != null) {
            GameJobs.GENERAL.run(
                    () -> {
                        job.run();
                        start();
                    },
                    failure -> {
                        // The frame that needs the picture paints it, and reports the failure if it happens again.
                        cancel();
                    });
        }
    }

    void cancel() {
        jobs.clear();
    }
}
