package waggle.game.levelscene;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ChangeListener;
import javafx.event.EventHandler;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import waggle.game.art.BoardArt;
import waggle.game.art.LevelAssets;
import waggle.game.audio.AudioPlayer;
import waggle.game.fxgl.Display;
import waggle.game.fxgl.FxglEngine;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.InterpolatedFlight;
import waggle.game.gameplay.TickClock;
import waggle.game.hud.Hud;
import waggle.game.input.KeyCodeBindings;
import waggle.game.input.PlayerInput;
import waggle.game.profile.GameAction;
import waggle.game.settings.SettingsController;
import waggle.game.ui.ScaledLayer;
import waggle.levels.asset.AssetException;
import waggle.levels.asset.AssetResolver;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** One level in the game scene, from its opening until it is left: input goes to the attempt, and frames show it. */
public final class LevelScene implements Hud.HudActions {

    private static final double FAST_FORWARD = 4;
    private static final double SETTLE_SECONDS = 1.15;
    /** A window that is being resized is left alone until it has been still this long. */
    private static final Duration RESIZE_REST = Duration.millis(120);

    private final FxglEngine engine;
    private final AudioPlayer audio;
    private final SettingsController settings;
    private final Consumer<String> notifier;
    private final String appVersion;
    private final LevelSceneListener host;
    private final BoardArt art;
    private final PlayerInput controls;
    private final Attempt attempt;
    private final ScaledLayer pad;
    private final TickClock clock = new TickClock();
    private final PauseTransition resizing = new PauseTransition(RESIZE_REST);
    private final EventHandler<KeyEvent> keys;
    private final ChangeListener<Display> resized = (property, old, now) -> resizing.playFromStart();
    private final ChangeListener<Boolean> focusChanged = (property, old, focused) -> focusChanged(focused);
    private LevelPresenter shown;
    private boolean running;
    private boolean debugging;
    private int flights;
    private double sinceEnd;

    LevelScene(
            FxglEngine engine,
            AudioPlayer audio,
            SettingsController settings,
            Consumer<String> notifier,
            String appVersion,
            Level level,
            @Nullable Path file,
            LevelSceneListener host) {
        this.engine = engine;
        this.audio = audio;
        this.settings = settings;
        this.notifier = notifier;
        this.appVersion = appVersion;
        this.host = host;

        art = new BoardArt(level, new LevelAssets(file, notifier));
        controls = new PlayerInput(engine.pane().keyboard(), settings::bindings);
        attempt = new Attempt(LevelCompiler.compile(level), controls);
        pad = new ScaledLayer(engine.pane().display());
        engine.gameScene().addUINode(pad);
        shown = new LevelPresenter(engine, audio, settings, attempt, art, this);
        controls.attachTo(pad, attempt, point -> shown.toBoard(point), this::launch);
        pad.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> shown.hud.dismissOverview());
        keys = engine.pane().keyboard().handler(this::keyPressed);
        engine.gameScene().getInput().addEventHandler(KeyEvent.KEY_PRESSED, keys);
        engine.pane().focusedProperty().addListener(focusChanged);
        engine.pane().display().addListener(resized);
        resizing.setOnFinished(event -> refresh());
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

    /** Starts over for the player, against a ghost if there is one. */
    public void startAttempt(@Nullable Replay ghost) {
        attempt.restart(ghost);
        startOver();
    }

    /** Starts over, to show a replay. */
    public void watch(Replay replay) {
        attempt.watch(replay);
        startOver();
    }

    private void startOver() {
        sinceEnd = 0;
        controls.releasePointer();
        shown.startOver();
        draw(0);
    }

    /** Leaves the advice and buttons along the bottom out of the picture. */
    public void hideControlHints() {
        shown.hud.hideControlHints();
    }

    /** Closes any menu and lets time run. */
    public void resume() {
        refresh();
        running = true;
        clock.stop();
        engine.startLoop(this::frame);
    }

    /** Stops time, for a menu to be shown. */
    public void suspend() {
        running = false;
        controls.releasePointer();
        attempt.aim().drag(0, 0);
        engine.stopLoop();
    }

    private void frame() {
        double seconds = clock.frame(System.nanoTime());
        boolean fast = attempt.isFlying() && (controls.isHeld(GameAction.FAST) || shown.hud.isFastPressed());
        advance(attempt.isOver() ? seconds : seconds * settings.current().speed() * (fast ? FAST_FORWARD : 1));
    }

    /** Plays this much further, and draws the result. */
    public void advance(double seconds) {
        boolean wasOver = attempt.isOver();
        boolean wasLaunched = attempt.bee() != null;
        attempt.advance(seconds);
        InterpolatedFlight bee = attempt.bee();
        if (bee != null && !wasLaunched) {
            shown.board.feedback().launched();
        }
        if (bee != null && attempt.isOver() && !wasOver) {
            flights++;
            shown.board.feedback().ended(bee.flight().result());
            host.flightEnded(attempt.replay().orElseThrow(), bee.flight().result());
        }
        draw(seconds);
        sinceEnd += wasOver ? seconds : 0;
        if (sinceEnd >= SETTLE_SECONDS) {
            host.endEffectsFinished();
        }
    }

    private void draw(double seconds) {
        shown.draw(seconds, controls.isHeld(GameAction.MAP), flights == 0);
    }

    private void refresh() {
        if (shown.isStale()) {
            shown.close();
            shown = new LevelPresenter(engine, audio, settings, attempt, art, this);
            shown.hud.showDebug(debugging, appVersion);
            draw(0);
        }
    }

    private void keyPressed(KeyEvent event) {
        if (engine.pane().keyboard().isRepeating()) {
            return;
        }
        KeyCode key = event.getCode();
        KeyCodeBindings bindings = settings.bindings();
        shown.hud.dismissOverview();
        if (key == KeyCode.ESCAPE) {
            host.escapePressed();
        } else if (key == KeyCode.F3) {
            debugging = !debugging;
            shown.hud.showDebug(debugging, appVersion);
        } else if (bindings.binds(GameAction.LAUNCH, key)) {
            launch();
        } else if (bindings.binds(GameAction.RESTART, key)) {
            restart();
        } else if (bindings.binds(GameAction.PAUSE, key)) {
            pause();
        } else if (bindings.binds(GameAction.MUTE, key)) {
            settings.toggleMute();
        }
    }

    private void focusChanged(boolean focused) {
        if (!focused && running && !attempt.isOver()) {
            pause();
        }
    }

    @Override
    public void launch() {
        if (attempt.isAiming()) {
            attempt.launch();
            shown.board.feedback().launched();
        }
    }

    @Override
    public void restart() {
        shown.hud.dismissOverview();
        host.restart();
    }

    @Override
    public void pause() {
        host.pause();
    }

    /** Leaves the game scene empty and the engine at rest. */
    public void close() {
        suspend();
        resizing.stop();

        engine.pane().display().removeListener(resized);
        engine.pane().focusedProperty().removeListener(focusChanged);
        engine.gameScene().getInput().removeEventHandler(KeyEvent.KEY_PRESSED, keys);
        engine.gameScene().removeUINode(pad);
        shown.close();
    }
}
