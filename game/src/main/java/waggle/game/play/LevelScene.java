package waggle.game.play;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.value.ChangeListener;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.audio.AudioPlayer;
import waggle.game.input.GameAction;
import waggle.game.input.GamepadBindings;
import waggle.game.input.KeyCodeBindings;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.input.gamepad.GamepadListener;
import waggle.game.play.hud.Hud;
import waggle.game.player.SettingsController;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.play.Attempt;
import waggle.levels.play.Display;
import waggle.levels.play.InterpolatedFlight;
import waggle.levels.play.PointerControl;
import waggle.levels.play.TickClock;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.media.AssetException;

/** One open level in the game scene. It passes input to the attempt, and draws the attempt in each frame. */
public final class LevelScene implements Hud.HudActions, GamepadListener {

    /** The presenter is rebuilt once the window's size has not changed for this long. */
    private static final Duration RESIZE_DELAY = Duration.millis(120);

    private final FxglEngine engine;
    private final AudioPlayer audio;
    private final SettingsController settings;
    private final Consumer<String> notifier;
    private final String appVersion;
    private final LevelSceneListener listener;
    private final BoardArt art;
    private final PlayerInput input;
    private final Attempt attempt;
    private final ScaledLayer pointerLayer;
    private final TickClock clock = new TickClock();
    private final PauseTransition resizeDelay = new PauseTransition(RESIZE_DELAY);
    private final EventHandler<KeyEvent> keyHandler;
    private final ChangeListener<Display> resizeListener = (property, old, now) -> resizeDelay.playFromStart();
    private final ChangeListener<Boolean> focusChanged = (property, old, focused) -> focusChanged(focused);
    private LevelPresenter presenter;
    private boolean running;
    private boolean debugShown;
    private int endedFlights;
    private @Nullable Integer rivalScore;

    LevelScene(
            FxglEngine engine,
            AudioPlayer audio,
            SettingsController settings,
            Consumer<String> notifier,
            String appVersion,
            Level level,
            @Nullable Path file,
            LevelSceneListener listener) {
        this.engine = engine;
        this.audio = audio;
        this.settings = settings;
        this.notifier = notifier;
        this.appVersion = appVersion;
        this.listener = listener;
        art = new BoardArt(level, new LevelAssets(file, notifier));
        input = new PlayerInput(engine.pane().keyboard(), engine.gamepad(), settings::bindings);
        attempt = new Attempt(LevelCompiler.compile(level), input);
        pointerLayer = new ScaledLayer(engine.pane().display());
        engine.gameScene().addUINode(pointerLayer);
        presenter = new LevelPresenter(engine, audio, settings, attempt, art, this);
        input.attachTo(pointerLayer, new PointerControl(attempt, () -> presenter.animation.camera()));
        pointerLayer.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> presenter.hud.dismissOverview());
        keyHandler = engine.pane().keyboard().handler(this::keyPressed);
        engine.gameScene().getInput().addEventHandler(KeyEvent.KEY_PRESSED, keyHandler);
        engine.pane().focusedProperty().addListener(focusChanged);
        engine.pane().display().addListener(resizeListener);
        resizeDelay.setOnFinished(event -> rebuildPresenterIfStale());
        playMusic(level, file);
    }

    private void playMusic(Level level, @Nullable Path file) {
        try {
            if (level.music() != null && file != null) {
                audio.playMusic(AssetResolver.resolve(file, level.music()));
                return;
            }
        } catch (AssetException e) {
            notifier.accept("The music " + level.music() + " " + e.reason() + ".");
        }
        audio.playMusic(level.theme());
    }

    public Attempt attempt() {
        return attempt;
    }

    /** Starts a new attempt for the player, against a ghost if there is one. */
    public void startAttempt(@Nullable Replay ghost) {
        attempt.restart(ghost);
        reset();
    }

    /** Restarts the level to show a replay. */
    public void watch(Replay replay) {
        attempt.watch(replay);
        reset();
    }

    private void reset() {

        input.releasePointer();
        presenter.animation.reset();
        draw(0);
    }

    /** Shows the score to beat from now on. */
    public void showRival(int score) {
        rivalScore = score;
        presenter.hud.showRival(score);
    }

    /** Hides the hints and buttons along the bottom. */
    public void hideControlHints() {
        presenter.hud.hideControlHints();
    }

    /** Closes any menu and starts the game loop. */
    public void resume() {
        rebuildPresenterIfStale();
        running = true;
        clock.stop();
        engine.startLoop(this::frame, this);
    }

    /** Stops the game loop, so that a menu can be shown. */
    public void suspend() {
        running = false;
        input.releasePointer();

        engine.stopLoop();
    }

    private void frame() {
        boolean fast = input.isHeld(GameAction.FAST) || presenter.hud.isFastPressed();
        advance(attempt.playSeconds(
                clock.frame(System.nanoTime()), settings.current().speed(), fast));
    }

    /** Advances the attempt by this much time, and draws it. */
    public void advance(double seconds) {
        boolean wasOver = attempt.isOver();
        attempt.advance(seconds);
        InterpolatedFlight bee = attempt.bee();
        if (bee != null && attempt.isOver() && !wasOver) {
            endedFlights++;
            listener.flightEnded(attempt.replay().orElseThrow(), bee.flight().result());
        }
        draw(seconds);
        if (attempt.isReadyForResult()) {
            listener.endEffectsFinished();
        }
    }

    private void draw(double seconds) {
        presenter.draw(seconds, input.isHeld(GameAction.MAP), endedFlights == 0);
    }

    private void rebuildPresenterIfStale() {
        if (presenter.isStale()) {
            presenter.close();
            presenter = new LevelPresenter(engine, audio, settings, attempt, art, this);
            presenter.hud.showDebug(debugShown, appVersion);
            if (rivalScore != null) {
                presenter.hud.showRival(rivalScore);
            }
            draw(0);
        }
    }

    private void keyPressed(KeyEvent event) {
        if (engine.pane().keyboard().isRepeating()) {
            return;
        }
        KeyCode key = event.getCode();
        KeyCodeBindings bindings = settings.bindings();
        presenter.hud.dismissOverview();
        if (key == KeyCode.ESCAPE) {
            listener.escapePressed();
        } else if (key == KeyCode.F3) {
            debugShown = !debugShown;
            presenter.hud.showDebug(debugShown, appVersion);
        } else {
            Stream.of(GameAction.values())
                    .filter(action -> bindings.binds(action, key))
                    .forEach(this::perform);
        }
    }

    @Override
    public void buttonPressed(GamepadButton button, boolean repeat) {
        if (repeat) {
            return;
        }
        presenter.hud.dismissOverview();
        if (button == GamepadButton.B) {
            listener.escapePressed();
        } else {
            GamepadBindings.actionOf(button).ifPresent(this::perform);
        }
    }

    @Override
    public void gamepadLost() {
        if (!attempt.isOver()) {
            notifier.accept("The gamepad is disconnected.");
            pause();
        }
    }

    /**
     * Performs an action that takes effect when its key is pressed. The other actions last while their keys are held.
     */
    private void perform(GameAction action) {
        switch (action) {
            case LAUNCH -> launch();
            case RESTART -> restart();
            case PAUSE -> pause();
            case MUTE -> settings.toggleMute();
            default -> {}
        }
    }

    private void focusChanged(boolean focused) {
        if (!focused && running && !attempt.isOver()) {
            pause();
        }
    }

    @Override
    public void launch() {
        attempt.launch();
    }

    @Override
    public void restart() {
        presenter.hud.dismissOverview();
        listener.restart();
    }

    @Override
    public void pause() {
        listener.pause();
    }

    /** Empties the game scene and stops the game loop. */
    public void close() {
        suspend();
        resizeDelay.stop();
        engine.pane().display().removeListener(resizeListener);
        engine.pane().focusedProperty().removeListener(focusChanged);
        engine.gameScene().getInput().removeEventHandler(KeyEvent.KEY_PRESSED, keyHandler);
        engine.gameScene().removeUINode(pointerLayer);
        presenter.close();
    }
}
