package waggle.game.world.render;

import com.almasb.fxgl.app.scene.GameScene;
import com.almasb.fxgl.entity.GameWorld;
import com.almasb.fxgl.entity.component.Component;
import java.util.List;
import java.util.stream.IntStream;
import waggle.game.art.board.BoardArt;
import waggle.game.world.entity.RenderContext;
import waggle.game.world.entity.SpriteComponent;
import waggle.levels.model.Level;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.board.DisplayList;
import waggle.levels.play.object.ObjectAnimator;

/** Fills FXGL's game scene with one board at one scale, and draws each frame's display list in it. */
public final class BoardRenderer {
    private static final int GROUND_LAYER = -1;

    private final GameScene scene;
    private final RenderContext context;
    private final ObjectEntities objects;
    private final SpritePreloader preloader;

    public BoardRenderer(GameScene scene, Attempt attempt, BoardArt art, Camera camera, DisplayList firstFrame) {
        this.scene = scene;
        context = new RenderContext(attempt, camera, art, firstFrame);
        GameWorld world = scene.getGameWorld();
        objects = new ObjectEntities(context, world);
        world.addEntity(Entities.of(GROUND_LAYER, new TileLayer(context, art)));
        Level level = attempt.level();
        double beeReach = ObjectAnimator.OVERHANG * level.physics().beeRadius();
        int layer = level.objects().size();
        for (Component above : List.of(
                new SpriteComponent(
                        context,
                        firstFrame.hive(),
                        ObjectAnimator.OVERHANG * level.hive().radius(),
                        (state, scale) -> art.hive(scale)),
                new AimComponent(context),
                new LandingMark(context),
                new ParticleLayer(context),
                new SpriteComponent(context, firstFrame.ghost(), beeReach, art::bee),
                new SpriteComponent(context, firstFrame.bee(), beeReach, art::bee),
                new PollenComponent(context))) {
            world.addEntity(Entities.of(layer++, above));
        }
        scene.getViewport().setZoom(camera.zoom() / camera.pixelsPerUnit());
        preloader = new SpritePreloader(
                context,
                art,
                IntStream.range(0, level.objects().size())
                        .filter(index -> !art.isStatic(index))
                        .mapToObj(level.objects()::get));
        draw(firstFrame, 0);
        preloader.start();
    }

    /** Draws a frame that is {@code seconds} later than the last. */
    public void draw(DisplayList frame, double seconds) {
        context.setFrame(frame);
        scene.getViewport().setX(Math.rint(context.camera().view().left() * context.scale()));
        scene.getViewport().setY(Math.rint(context.camera().view().top() * context.scale()));
        objects.update(frame.objects());
        scene.step(seconds);
    }

    /** Empties the game scene. */
    public void close() {
        preloader.cancel();
        GameWorld world = scene.getGameWorld();
        world.removeEntities(world.getEntitiesCopy());
        // FXGL releases removed entities only in its next step.
        scene.step(0);
    }
}
