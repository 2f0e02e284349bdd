package waggle.game.menu.level;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.menu.screen.MenuHost;
import waggle.game.play.LevelScene;
import waggle.game.play.LevelSceneFactory;
import waggle.game.play.LevelSceneListener;
import waggle.game.player.SettingsController;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.BestScore;
import waggle.game.player.profile.PlayerProfile;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.play.Attempt;

/** Controls one open level: its scene, the pause and result screens, the ghost, and saving the best result. */
public final class LevelController implements LevelSceneListener {
    private final MenuHost menuHost;
    private final SettingsController settings;
    private final PlayerProfile profile;
    private final Consumer<String> notifier;
    private final PlayableLevel playableLevel;
    private final LevelNavigation navigation;
    private final LevelScene scene;
    private @Nullable Replay racedReplay;
    private @Nullable FlightResult rivalResult;
    private ChallengeLink challenge = ChallengeLink.NONE;
    private @Nullable FlightSummary summary;

    /** Opens a level. Follow with {@link #restart}, {@link #race} or {@link #watch}. */
    public LevelController(
            LevelSceneFactory sceneFactory,
            MenuHost menuHost,
            SettingsController settings,
            PlayerProfile profile,
            Consumer<String> notifier,
            PlayableLevel playableLevel,
            LevelNavigation navigation) {
        this.menuHost = menuHost;
        this.settings = settings;
        this.profile = profile;
        this.notifier = notifier;
        this.playableLevel = playableLevel;
        this.navigation = navigation;
        scene = sceneFactory.open(playableLevel.level(), playableLevel.file(), this);
    }

    public PlayableLevel playableLevel() {
        return playableLevel;
    }

    LevelNavigation navigation() {
        return navigation;
    }

    public Attempt attempt() {
        return scene.attempt();
    }

    /** The player's best score on the current version of the level. */
    Optional<BestScore> bestScore() {
        return bestResult().flatMap(best -> best.scoreOn(LevelFingerprint.of(playableLevel.level())));
    }

    private Optional<BestResult> bestResult() {
        return playableLevel.bestResult(profile.progress());
    }

    /** The level's proof, if it still clears the level. */
    Optional<Replay> proof() {
        return Optional.ofNullable(playableLevel.level().proof())
                .filter(proof ->
                        ReplayPlayer.fly(attempt().compiledLevel(), proof).cleared());
    }

    public void watch(Replay replay) {
        scene.watch(replay);
        resume();
    }

    /** Makes the player's challenges on this level links to the page that {@code link} came from, if it names one. */
    public LevelController replyingTo(ChallengeLink link) {
        challenge = link;
        return this;
    }

    /** The link or the code that challenges a friend to race this flight. */
    ChallengeLink challengeWith(Replay flight) {
        return challenge.withCode(playableLevel.codeOf(flight));
    }

    /** Restarts, and from now on shows this flight as the ghost and ends each flight with the race's verdict. */
    public void race(Replay replay) {
        racedReplay = replay;
        rivalResult = ReplayPlayer.fly(attempt().compiledLevel(), replay);
        scene.showRival(rivalResult.score());
        restart();
    }

    void resume() {
        scene.resume();
    }

    private Optional<Replay> ghost() {
        if (racedReplay != null) {
            return Optional.of(racedReplay);
        }
        return switch (settings.current().ghost()) {
            case BEST ->
                bestResult()
                        .map(BestResult::flight)
                        .filter(flight -> flight.fingerprint().equals(LevelFingerprint.of(playableLevel.level())));
            case PROOF -> proof();
            case OFF -> Optional.empty();
        };
    }

    @Override
    public void restart() {
        scene.startAttempt(ghost().orElse(null));
        resume();
    }

    @Override
    public void flightEnded(Replay replay, FlightResult result) {
        Medal medal = playableLevel.level().medals().earned(result.cleared(), result.score());
        boolean watched = attempt().isWatching();
        if (watched
                && summary != null
                && summary.rival() != null
                && summary.replay().equals(replay)) {
            // The player has watched their own race again, and may still want to send it or to try again.
            return;
        }
        boolean newBest = false;
        PlayableLevel.ProgressKey progressKey = playableLevel.progressKey();
        if (!watched && progressKey != null && result.outcome() == FlightOutcome.LANDED) {
            BestResult flightResult =
                    BestResult.of(progressKey.pack(), progressKey.level(), medal, result.score(), replay);
            newBest = flightResult.isNewBest(bestScore().orElse(null));
            profile.add(flightResult);
        }
        summary = new FlightSummary(replay, result, medal, watched, newBest, watched ? null : rivalResult);
        if (!watched) {
            navigation.onFlight().accept(replay);
        }
    }

    @Override
    public void endEffectsFinished() {
        scene.suspend();
        new ResultScreen(menuHost, settings, notifier, this, Objects.requireNonNull(summary)).show();
    }

    @Override
    public void pause() {
        scene.suspend();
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
        scene.close();
    }
}
