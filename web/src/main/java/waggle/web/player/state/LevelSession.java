package waggle.web.player.state;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.game.player.profile.BestResult;
import waggle.levels.flight.ChallengeLink;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightCodeException;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.play.Attempt;
import waggle.levels.play.InterpolatedFlight;
import waggle.levels.play.RaceVerdict;
import waggle.levels.play.SteeringInput;

/** One open level: its attempt, the flight that the ghost flies, and keeping the player's best. */
public final class LevelSession {
    private final SiteLevel place;
    private final WebProfile profile;
    private final Attempt attempt;
    private @Nullable Replay rival;
    private @Nullable FlightResult rivalResult;
    private @Nullable EndedFlight report;
    private boolean firstFlight = true;

    public LevelSession(SiteLevel place, Level level, WebProfile profile, SteeringInput steering) {
        this.place = place;
        this.profile = profile;
        attempt = new Attempt(LevelCompiler.compile(level), steering);
    }

    public SiteLevel place() {
        return place;
    }

    public Attempt attempt() {
        return attempt;
    }

    /** Makes the flight in a code the rival from the next restart on. With no code, or a bad one, there is no rival. */
    public void setRival(@Nullable String code) throws FlightCodeException {
        rival = null;
        rivalResult = null;
        if (code != null) {
            rival = FlightCode.read(code, place.entry().fingerprint());
            rivalResult = ReplayPlayer.fly(attempt.compiledLevel(), rival);
        }
    }

    /** How the rival's flight ends, which is known by flying it. */
    public @Nullable FlightResult rivalResult() {
        return rivalResult;
    }

    public void restart() {
        report = null;
        attempt.restart(rival != null ? rival : chosenGhost().orElse(null));
    }

    public void watch(Replay replay) {
        report = null;
        attempt.watch(replay);
    }

    private Optional<Replay> chosenGhost() {
        return switch (profile.settings().ghost()) {
            case BEST ->
                profile.best(place)
                        .map(BestResult::flight)
                        .filter(flight ->
                                flight.fingerprint().equals(place.entry().fingerprint()));
            case PROOF -> proof();
            case OFF -> Optional.empty();
        };
    }

    /** The level's proof, if it still clears the level. */
    public Optional<Replay> proof() {
        return Optional.ofNullable(attempt.level().proof())
                .filter(proof ->
                        ReplayPlayer.fly(attempt.compiledLevel(), proof).cleared());
    }

    /** Advances the attempt, and keeps the result as soon as the flight ends. */
    public void advance(double seconds) {
        attempt.advance(seconds);
        InterpolatedFlight bee = attempt.bee();
        if (report == null && bee != null && attempt.isOver()) {
            report = finish(attempt.input().orElseThrow(), bee.flight().result());
        }
    }

    private EndedFlight finish(Replay input, FlightResult result) {
        var replay =
                new Replay(input.launch(), input.steer(), place.entry().fingerprint(), result.score(), JsonExtras.NONE);
        Medal medal = attempt.level().medals().earned(result.cleared(), result.score());
        boolean watched = attempt.isWatching();
        boolean newBest = false;
        if (!watched && result.outcome() == FlightOutcome.LANDED) {
            BestResult flown = BestResult.of(place.pack().id(), place.entry().source(), medal, result.score(), replay);
            newBest = flown.isNewBest(profile.bestScore(place).orElse(null));
            profile.add(flown);
        }
        firstFlight &= watched;
        RaceVerdict verdict = watched || rivalResult == null ? null : RaceVerdict.of(result, rivalResult);
        return new EndedFlight(replay, result, medal, watched, newBest, verdict);
    }

    /** Null until the flight has ended. */
    public @Nullable EndedFlight report() {
        return report;
    }

    /** Whether the player has yet to finish a flight on this level. */
    public boolean isFirstFlight() {
        return firstFlight;
    }

    /** The link that challenges a friend to beat a flight. */
    public String challengeLink(String page, Replay flight) {
        return new ChallengeLink(
                        page,
                        place.entry().source(),
                        FlightCode.of(flight, place.entry().fingerprint()))
                .text();
    }
}
