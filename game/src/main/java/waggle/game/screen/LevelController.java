package waggle.game.screen;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.gameplay.Attempt;
import waggle.game.levelscene.LevelScene;
import waggle.game.levelscene.LevelSceneFactory;
import waggle.game.levelscene.LevelSceneListener;
import waggle.game.library.PlayableLevel;
import waggle.game.profile.BestResult;
import waggle.game.profile.PlayerProfile;
import waggle.game.settings.SettingsController;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/** A stay on one level: its session, the pause and result screens, ghosts, and the best flight's way into the profile. */
public final class LevelController implements LevelSceneListener {
    private final MenuHost menuHost;
    private final SettingsController settings;
    private final PlayerProfile profile;
    private final Consumer<String> notifier;
    private final PlayableLevel playable;
    private final LevelNavigation navigation;
    private final LevelScene session;
    private @Nullable Replay rival;
    private @Nullable FlightSummary summary;

    /** Opens a level. Follow with {@link #restart}, {@link #race} or {@link #watch}. */
    public LevelController(
            LevelSceneFactory sceneFactory,
            MenuHost menuHost,
            SettingsController settings,
            PlayerProfile profile,
            Consumer<String> notifier,
            PlayableLevel playable,
            LevelNavigation ways) {
        this.menuHost = menuHost;
        this.settings = settings;
        this.profile = profile;
        this.notifier = notifier;
        this.playable = playable;
        this.navigation = ways;
        session = sceneFactory.open(playable.level(), playable.file(), this);
    }

    PlayableLevel playable() {
        return playable;
    }

    LevelNavigation navigation() {
        return navigation;
    }

    public Attempt attempt() {
        return session.attempt();
    }

    Optional<BestResult> bestResult() {
        return playable.bestResult(profile.progress());
    }

    /** The level's proof, if it still clears the level. */
    Optional<Replay> proof() {
        return Optional.ofNullable(playable.level().proof())
                .filter(proof ->
                        ReplayPlayer.fly(attempt().compiledLevel(), proof).cleared());
    }

    public void watch(Replay replay) {
        session.watch(replay);
        resume();
    }

    /** Flies against this flight's ghost from now on. */
    void race(Replay replay) {
        rival = replay;
        restart();
    }

    void resume() {
        session.resume();
    }

    private Optional<Replay> ghost() {
        if (rival != null) {
            return Optional.of(rival);
        }
        return switch (settings.current().ghost()) {
            case BEST ->
                bestResult()
                        .map(BestResult::flight)
                        .filter(flight -> flight.fingerprint().equals(LevelFingerprint.of(playable.level())));
            case PROOF -> proof();
            case OFF -> Optional.empty();
        };
    }

    @Override
    public void restart() {
        session.startAttempt(ghost().orElse(null));
        resume();
    }

    @Override
    public void flightEnded(Replay replay, FlightResult result) {
        Medal medal = playable.level().medals().earned(result.cleared(), result.score());
        boolean watched = attempt().isWatching();
        boolean record = false;
        PlayableLevel.ProgressKey slot = playable.progressKey();
        if (!watched && slot != null && result.outcome() == FlightOutcome.LANDED) {
            BestResult flown = BestResult.of(slot.pack(), slot.level(), medal, result.score(), replay);
            record = bestResult().map(flown::beats).orElse(flown.cleared());
            profile.add(flown);
        }
        summary = new FlightSummary(replay, result, medal, watched, record);
        if (!watched) {
            navigation.onFlight().accept(replay);
        }
    }

    @Override
    public void endEffectsFinished() {
        session.suspend();
        new ResultScreen(menuHost, settings, notifier, this, Objects.requireNonNull(summary)).show();
    }

    @Override
    public void pause() {
        session.suspend();
        new PauseScreen(menuHost, settings, this).show();
    }

    @Override
    public void escapePressed() {
        if (navigation.escapeExits()) {
            navigation.exit().action().run();
        } else {
            pause();
        }
    }

    public void close() {
        session.close();
    }
}
