package waggle.game.app;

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
import waggle.game.play.LevelScene;
import waggle.game.play.LevelSceneFactory;
import waggle.game.play.LevelSceneListener;
import waggle.game.player.library.PlayableLevel;
import waggle.game.ui.GameJobs;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Replay;
import waggle.levels.play.Attempt;
import waggle.levels.play.Display;

/** Draws one moment of a flight with the game's own view, and the default settings. */
final class Screenshot implements LevelSceneListener {
    private static final double FRAME_SECONDS = 1.0 / 60;
    /**
     * No effect lasts longer than this, so frames that are further before the screenshot's moment need not be drawn.
     */
    private static final double EFFECTS_SECONDS = 2;
    /** When no time is given, the screenshot is taken this far through the flight. */
    private static final double DEFAULT_FLIGHT_FRACTION = 0.3;

    private final Scene scene;
    private final CompletableFuture<BufferedImage> output;

    private Screenshot(Scene scene, CompletableFuture<BufferedImage> output) {
        this.scene = scene;
        this.output = output;
    }

    /**
     * Completes {@code output} with the image. With neither a replay nor a proof, it shows the level ready to aim.
     *
     * @param at seconds since the launch
     */
    static void take(
            GameView view,
            LevelSceneFactory sceneFactory,
            PlayableLevel playableLevel,
            @Nullable Replay replay,
            @Nullable Double at,
            CompletableFuture<BufferedImage> output) {
        var root = new StackPane();
        var shot = new Screenshot(new Scene(root, Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT), output);
        root.resize(Display.DESIGN_WIDTH, Display.DESIGN_HEIGHT);
        view.showIn(root);
        var levelScene = sceneFactory.open(playableLevel.level(), playableLevel.file(), shot);
        Replay flight = replay != null ? replay : playableLevel.level().proof();
        double seconds = Objects.requireNonNullElse(at, 0.0);
        if (flight == null) {
            levelScene.startAttempt(null);
            seconds = Math.min(seconds, FormatLimits.SECONDS);
        } else {
            levelScene.watch(flight);
            levelScene.hideControlHints();
            double length = ReplayPlayer.fly(levelScene.attempt().compiledLevel(), flight)
                            .ticks()
                    * Flight.TICK;
            seconds = Math.min(at == null ? DEFAULT_FLIGHT_FRACTION * length : at, length + EFFECTS_SECONDS)
                    + Math.min(flight.launch().tick(), Attempt.LEAD_IN_TICKS) * Flight.TICK;
        }

        int frames = (int) (Math.min(seconds, EFFECTS_SECONDS) / FRAME_SECONDS);
        levelScene.advance(seconds - frames * FRAME_SECONDS);
        for (int frame = 0; frame < frames; frame++) {
            levelScene.advance(FRAME_SECONDS);
        }
        root.layout();
        shot.finishWhenPainted(levelScene);
    }

    private void finishWhenPainted(LevelScene levelScene) {
        if (!GameJobs.GENERAL.isIdle()) {
            var wait = new PauseTransition(Duration.millis(10));
            wait.setOnFinished(event -> Platform.runLater(() -> finishWhenPainted(levelScene)));
            wait.play();
            return;
        }
        Image image = scene.snapshot(null);
        levelScene.close();
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        var copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.setRGB(0, 0, width, height, pixels, 0, width);
        output.complete(copy);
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
