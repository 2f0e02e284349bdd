package waggle.game.view;

import com.almasb.fxgl.app.scene.GameScene;
import com.almasb.fxgl.entity.GameWorld;
import com.almasb.fxgl.entity.component.Component;
import java.util.List;
import java.util.function.BooleanSupplier;
import waggle.game.art.BoardArt;
import waggle.game.play.Attempt;
import waggle.game.play.Camera;
import waggle.game.sound.Sounds;

/** Fills FXGL's game scene with one board at one scale, and keeps it in step with an attempt. */
public final class BoardView {
    private static final int GROUND_LAYER = -1;

    private final GameScene scene;
    private final Board board;
    private final Actors actors;
    private final Cast cast;
    private final Rehearsal rehearsal;
    private final Feedback feedback;

    /** {@code calm} tells whether the player has asked for reduced motion. */
    public BoardView(
            GameScene scene, Attempt attempt, BoardArt art, Camera camera, Sounds sounds, BooleanSupplier calm) {
        this.scene = scene;
        var effects = new Effects(camera.pixelsPerUnit(), calm);
        board = new Board(attempt, art, camera, new Touches(attempt), effects, new PixelBudget(), calm);
        feedback = new Feedback(board, sounds);
        actors = new Actors(board);
        GameWorld world = scene.getGameWorld();
        world.addEntityFactory(actors);
        cast = new Cast(board, world);
        world.addEntity(Actors.entity(GROUND_LAYER, new Tiles(board)));
        int layer = attempt.level().objects().size();
        for (Component above : List.of(
                new HiveActor(board),
                new AimGuide(board),
                new LandingMark(board),
                effects,
                new GhostActor(board),
                new BeeActor(board))) {
            world.addEntity(Actors.entity(layer++, above));
        }
        scene.getViewport().setZoom(camera.zoom() / camera.pixelsPerUnit());
        rehearsal = new Rehearsal(board, cast.objects());
        draw(0);
        rehearsal.start();
    }

    /** What shows and sounds the flight's events. */
    public Feedback feedback() {
        return feedback;
    }

    public Touches touches() {
        return board.touches();
    }

    /** Brings every entity up to the attempt, which is {@code seconds} further on than last time. */
    public void draw(double seconds) {
        scene.getViewport().setX(Math.rint(board.camera().view().left() * board.scale()));
        scene.getViewport().setY(Math.rint(board.camera().view().top() * board.scale()));
        feedback.frame(seconds);
        cast.update();
        scene.step(seconds);
    }

    /** Empties the game scene. */
    public void close() {
        rehearsal.cancel();
        GameWorld world = scene.getGameWorld();
        world.removeEntities(world.getEntitiesCopy());
        world.removeEntityFactory(actors);
        // FXGL lets go of removed entities in its next step.
        scene.step(0);
    }
}
