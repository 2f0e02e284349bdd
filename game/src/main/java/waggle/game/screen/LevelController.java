package waggle.game.screen;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.gameplay.Attempt;
import waggle.game.library.PlayableLevel;
import waggle.game.profile.BestResult;
import waggle.game.scene.GameServices;
import waggle.game.scene.LevelScene;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/** A stay on one level: its session, the pause and result screens, ghosts, and the best flight's way into the profile. */
public final class LevelController implements LevelScene.Host {
    /**
     * What lies around a round.
     *
     * @param onward what may be played next; asked after each flight, since a flight can open a level
     * @param onFlight hears each of the player's flights as it ends
     * @param escapeLeaves whether Esc takes the way out, instead of pausing
     */
    public record Ways(
            ExitAction out, Supplier<Optional<ExitAction>> onward, Consumer<Replay> onFlight, boolean escapeLeaves) {}

    private final GameServices services;
    private final PlayableLevel playable;
    private final Ways ways;
    private final LevelScene session;
    private @Nullable Replay rival;
    private @Nullable FlightSummary summary;

    /** Opens a level. Follow with {@link #restartAsked}, {@link #race} or {@link #watch}. */
    public LevelController(GameServices services, PlayableLevel playable, Ways ways) {
        this.services = services;
        this.playable = playable;
        this.ways = ways;
        session = new LevelScene(services, playable.level(), playable.file(), this);
    }

    PlayableLevel playable() {
        return playable;
    }

    Ways ways() {
        return ways;
    }

    public Attempt attempt() {
        return session.attempt();
    }

    /** The level's proof, if it still clears the level. */
    Optional<Replay> proof() {
        return Optional.ofNullable(playable.level().proof())
                .filter(proof -> ReplayPlayer.fly(attempt().course(), proof).cleared());
    }

    public void watch(Replay replay) {
        session.watch(replay);
        resume();
    }

    /** Flies against this flight's ghost from now on. */
    void race(Replay replay) {
        rival = replay;
        restartAsked();
    }

    void resume() {
        session.resume();
    }

    private Optional<Replay> ghost() {
        if (rival != null) {
            return Optional.of(rival);
        }
        return switch (services.settings().ghost()) {
            case BEST ->
                playable.best(services.profile().progress())
                        .map(BestResult::flight)
                        .filter(flight -> flight.fingerprint().equals(LevelFingerprint.of(playable.level())));
            case PROOF -> proof();
            case OFF -> Optional.empty();
        };
    }

    @Override
    public void restartAsked() {
        session.fly(ghost().orElse(null));
        resume();
    }

    @Override
    public void flightEnded(Replay replay, FlightResult result) {
        Medal medal = playable.level().medals().earned(result.cleared(), result.score());
        boolean watched = attempt().isWatching();
        boolean record = false;
        PlayableLevel.Slot slot = playable.slot();
        if (!watched && slot != null && result.outcome() == FlightOutcome.LANDED) {
            BestResult flown = BestResult.of(slot.pack(), slot.level(), medal, result.score(), replay);
            record = playable.best(services.profile().progress())
                    .map(flown::beats)
                    .orElse(flown.cleared());
            services.profile().add(flown);
        }
        summary = new FlightSummary(replay, result, medal, watched, record);
        if (!watched) {
            ways.onFlight.accept(replay);
        }
    }

    @Override
    public void settled() {
        session.suspend();
        new ResultScreen(services, this, Objects.requireNonNull(summary)).show();
    }

    @Override
    public void pauseAsked() {
        session.suspend();
        new PauseScreen(services, this).show();
    }

    @Override
    public void escapePressed() {
        if (ways.escapeLeaves) {
            ways.out.action().run();
        } else {
            pauseAsked();
        }
    }

    public void close() {
        session.close();
    }
}
