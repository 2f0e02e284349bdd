package waggle.game;

import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.game.fxgl.Display;
import waggle.game.gameplay.Attempt;
import waggle.game.levelscene.LevelScene;
import waggle.game.levelscene.LevelSceneFactory;
import waggle.game.levelscene.LevelSceneListener;
import waggle.game.library.PlayableLevel;
import waggle.game.ui.BackgroundExecutor;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Replay;

/** Draws one moment of a flight with the game's own view, and the default settings. */
final class Screenshot implements LevelSceneListener {
    private static final double FRAME = 1.0 / 60;
    /** No effect lasts longer, so what happens earlier than this before the moment need not be drawn. */
    private static final double EFFECTS_SECONDS = 2;
    /** With no moment given, it is this share of the way through the flight. */
    private static final double USUAL_MOMENT = 0.3;

    private final Scene scene;
    private final CompletableFuture<BufferedImage> picture;

    private Screenshot(Scene scene, CompletableFuture<BufferedImage> picture) {
        this.scene = scene;
        this.picture = picture;
    }

    /**
     * Completes {@code picture}. With neither a replay nor a proof, it shows the level ready to aim.
     *
     * @param at seconds since the launch
     */
    static void take(
            GameView view,
            LevelSceneFactory sceneFactory,
            PlayableLevel playable,
            @Nullable Replay replay,
            @Nullable Double at,
            CompletableFuture<BufferedImage> picture) {
        var root = new StackPane();
        var shot = new Screenshot(new Scene(root, Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT), picture);
        root.resize(Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT);
        view.showIn(root);
        var session = sceneFactory.open(playable.level(), playable.file(), shot);
        Replay flight = replay != null ? replay : playable.level().proof();
        double moment = Objects.requireNonNullElse(at, 0.0);
        if (flight == null) {
            session.startAttempt(null);
            moment = Math.min(moment, FormatLimits.SECONDS);
        } else {
            session.watch(flight);
            session.hideControlHints();
            double length =
                    ReplayPlayer.fly(session.attempt().compiledLevel(), flight).ticks() * Flight.TICK;
            moment = Math.min(at == null ? USUAL_MOMENT * length : at, length + EFFECTS_SECONDS)
                    + Math.min(flight.launch().tick(), Attempt.LEAD_IN_TICKS) * Flight.TICK;
        }

        int frames = (int) (Math.min(moment, EFFECTS_SECONDS) / FRAME);
        session.advance(moment - frames * FRAME);
        for (int frame = 0; frame < frames; frame++) {
            session.advance(FRAME);
        }
        root.layout();
        shot.finishWhenPainted(session);
    }

    private void finishWhenPainted(LevelScene session) {
        if (!BackgroundExecutor.isIdle()) {
            var wait = new PauseTransition(Duration.millis(10));
            wait.setOnFinished(event -> Platform.runLater(() -> finishWhenPainted(session)));
            wait.play();
            return;
        }
        Image image = scene.snapshot(null);
        session.close();
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        var copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixels, 0, width);
        picture.complete(copy);
    }

    @Override
    public void flightEnded(Replay replay, FlightResult result) {}

    @Override
    public void endEffectsFinished() {}

    @Override
    public void restart() {}

    @Override
    public void pause() {}

    @Override
    public void escapePressed() {}
}
