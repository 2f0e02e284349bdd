package waggle.game.render;

import com.almasb.fxgl.app.scene.GameScene;
import com.almasb.fxgl.entity.GameWorld;
import com.almasb.fxgl.entity.component.Component;
import java.util.List;
import java.util.function.BooleanSupplier;
import waggle.game.audio.AudioPlayer;
import waggle.game.board.BoardArt;
import waggle.game.entity.EventTimes;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.RenderContext;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.particle.ParticleEffects;

/** Fills FXGL's game scene with one board at one scale, and keeps it in step with an attempt. */
public final class BoardRenderer {
    private static final int GROUND_LAYER = -1;

    private final GameScene scene;
    private final RenderContext context;

    private final EntityCuller culler;
    private final SpritePreloader preloader;
    private final FlightFeedback feedback;

    /** {@code reducedMotion} tells whether the player has asked for reduced motion. */
    public BoardRenderer(
            GameScene scene,
            Attempt attempt,
            BoardArt art,
            Camera camera,
            AudioPlayer audio,
            BooleanSupplier reducedMotion) {
        this.scene = scene;
        var particles = new ParticleEffects(camera.pixelsPerUnit(), reducedMotion);
        context = new RenderContext(
                attempt, camera, new EventTimes(attempt), particles, new PixelBudget(), reducedMotion);
        feedback = new FlightFeedback(context, audio::play);

        GameWorld world = scene.getGameWorld();

        culler = new EntityCuller(context, art, world);
        world.addEntity(Entities.of(GROUND_LAYER, new TileLayer(context, art)));
        int layer = attempt.level().objects().size();
        for (Component above : List.of(
                new HiveComponent(context, art),
                new AimGuide(context),
                new LandingMark(context),
                new SignalPulses(context),
                particles,
                new GhostComponent(context, art),
                new BeeComponent(context, art),
                new PollenComponent(context))) {
            world.addEntity(Entities.of(layer++, above));
        }
        scene.getViewport().setZoom(camera.zoom() / camera.pixelsPerUnit());
        preloader = new SpritePreloader(context, art, culler.objects());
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
        feedback.update(seconds);
        culler.update();
        scene.step(seconds);
    }

    /** Empties the game scene. */
    public void close() {
        preloader.cancel();
        GameWorld world = scene.getGameWorld();
        world.removeEntities(world.getEntitiesCopy());

        // FXGL lets go of removed entities in its next step.
        scene.step(0);
    }
}
