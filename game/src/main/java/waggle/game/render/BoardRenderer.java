package waggle.game.render;

import com.almasb.fxgl.app.scene.GameScene;
import com.almasb.fxgl.entity.GameWorld;
import com.almasb.fxgl.entity.component.Component;
import java.util.List;
import java.util.function.BooleanSupplier;
import waggle.game.art.BoardArt;
import waggle.game.audio.AudioPlayer;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;

/** Fills FXGL's game scene with one board at one scale, and keeps it in step with an attempt. */
public final class BoardRenderer {
    private static final int GROUND_LAYER = -1;

    private final GameScene scene;
    private final RenderContext context;
    private final Actors actors;
    private final EntityCuller culler;
    private final SpritePreloader preloader;
    private final FlightFeedback feedback;

    /** {@code calm} tells whether the player has asked for reduced motion. */
    public BoardRenderer(
            GameScene scene, Attempt attempt, BoardArt art, Camera camera, AudioPlayer audio, BooleanSupplier calm) {
        this.scene = scene;
        var effects = new ParticleEffects(camera.pixelsPerUnit(), calm);
        context = new RenderContext(attempt, art, camera, new EventTimes(attempt), effects, new PixelBudget(), calm);
        feedback = new FlightFeedback(context, audio);
        actors = new Actors(context);
        GameWorld world = scene.getGameWorld();
        world.addEntityFactory(actors);
        culler = new EntityCuller(context, world);
        world.addEntity(Actors.entity(GROUND_LAYER, new TileLayer(context)));
        int layer = attempt.level().objects().size();
        for (Component above : List.of(
                new HiveComponent(context),
                new AimGuide(context),
                new LandingMark(context),
                effects,
                new GhostComponent(context),
                new BeeComponent(context))) {
            world.addEntity(Actors.entity(layer++, above));
        }
        scene.getViewport().setZoom(camera.zoom() / camera.pixelsPerUnit());
        preloader = new SpritePreloader(context, culler.objects());
        draw(0);
        preloader.start();
    }

    /** What shows and sounds the flight's events. */
    public FlightFeedback feedback() {
        return feedback;
    }

    public EventTimes eventTimes() {
        return context.eventTimes();
    }

    /** Brings every entity up to the attempt, which is {@code seconds} further on than last time. */
    public void draw(double seconds) {
        scene.getViewport().setX(Math.rint(context.camera().view().left() * context.scale()));
        scene.getViewport().setY(Math.rint(context.camera().view().top() * context.scale()));
        feedback.frame(seconds);
        culler.update();
        scene.step(seconds);
    }

    /** Empties the game scene. */
    public void close() {
        preloader.cancel();
        GameWorld world = scene.getGameWorld();
        world.removeEntities(world.getEntitiesCopy());
        world.removeEntityFactory(actors);
        // FXGL lets go of removed entities in its next step.
        scene.step(0);
    }
}
