package waggle.game.screens;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waggle.game.library.Playable;
import waggle.game.play.Attempt;
import waggle.game.saved.Best;
import waggle.game.session.Services;
import waggle.game.session.Session;
import waggle.levels.flight.Fingerprint;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Outcome;
import waggle.levels.flight.Playback;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;

/** A stay on one level: its session, the pause and result screens, ghosts, and the best flight's way into the profile. */
public final class Round implements Session.Host {
    /**
     * What lies around a round.
     *
     * @param onward what may be played next; asked after each flight, since a flight can open a level
     * @param onFlight hears each of the player's flights as it ends
     * @param escapeLeaves whether Esc takes the way out, instead of pausing
     */
    public record Ways(Way out, Supplier<Optional<Way>> onward, Consumer<Replay> onFlight, boolean escapeLeaves) {}

    private final Services services;
    private final Playable playable;
    private final Ways ways;
    private final Session session;
    private @Nullable Replay rival;
    private @Nullable Landing landing;

    /** Opens a level. Follow with {@link #restartAsked}, {@link #race} or {@link #watch}. */
    public Round(Services services, Playable playable, Ways ways) {
        this.services = services;
        this.playable = playable;
        this.ways = ways;
        session = new Session(services, playable.level(), playable.file(), this);
    }

    Playable playable() {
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
                .filter(proof -> Playback.fly(attempt().course(), proof).cleared());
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
                        .map(Best::flight)
                        .filter(flight -> flight.fingerprint().equals(Fingerprint.of(playable.level())));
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
        Playable.Slot slot = playable.slot();
        if (!watched && slot != null && result.outcome() == Outcome.LANDED) {
            Best flown = Best.of(slot.pack(), slot.level(), medal, result.score(), replay);
            record = playable.best(services.profile().progress())
                    .map(flown::beats)
                    .orElse(flown.cleared());
            services.profile().add(flown);
        }
        landing = new Landing(replay, result, medal, watched, record);
        if (!watched) {
            ways.onFlight.accept(replay);
        }
    }

    @Override
    public void settled() {
        session.suspend();
        new ResultScreen(services, this, Objects.requireNonNull(landing)).show();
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
