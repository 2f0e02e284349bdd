package waggle.game.player.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Launch;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;

class PlayerProgressTest {
    private static final PlayerProgress NONE = JsonRecord.defaults(PlayerProgress.class);

    static BestResult best(String level, Medal medal, int score) {
        return best(level, medal, score, "abc", List.of());
    }

    private static BestResult best(
            String level, Medal medal, int score, String fingerprint, List<SteeringChange> steer) {
        return BestResult.of(
                "pack",
                level,
                medal,
                score,
                new Replay(Launch.of(0, 0, 1), steer, fingerprint, score, JsonExtras.NONE));
    }

    @Test
    void aWorseFlightChangesNothing() {
        PlayerProgress progress = NONE.with(best("a", Medal.GOLD, 90));

        assertThat(progress.with(best("a", Medal.BRONZE, 20))).isEqualTo(progress);
    }

    @Test
    void clearingALevelBeatsAHigherScoreThatDidNot() {
        BestResult cleared = best("a", Medal.BRONZE, 20);

        assertThat(NONE.with(best("a", Medal.NONE, 90)).with(cleared).levels()).containsExactly(cleared);
    }

    private static Optional<Integer> scoreOn(PlayerProgress progress, String fingerprint) {
        return progress.levels().get(0).scoreOn(fingerprint).map(BestScore::score);
    }

    @Test
    void aChangedLevelKeepsItsMedalAndHasItsOwnBestAndGhost() {
        PlayerProgress before = NONE.with(best("a", Medal.GOLD, 90));
        assertThat(scoreOn(before, "new")).isEmpty();
        BestResult onTheNewVersion = best("a", Medal.BRONZE, 20, "new", List.of());
        PlayerProgress after = before.with(onTheNewVersion);
        assertThat(after.levels().get(0))
                .extracting(BestResult::medal, BestResult::score, BestResult::flight)
                .containsExactly(Medal.GOLD, 20, onTheNewVersion.flight());
        assertThat(scoreOn(after, "new")).contains(20);
        assertThat(scoreOn(after.with(best("a", Medal.BRONZE, 10)), "abc")).contains(90);
    }

    @Test
    void clearingANewVersionBeatsAFailedTryOnIt() {
        PlayerProgress progress = NONE.with(best("a", Medal.GOLD, 90))
                .with(best("a", Medal.NONE, 50, "new", List.of()))
                .with(best("a", Medal.BRONZE, 20, "new", List.of()))
                .with(best("a", Medal.NONE, 60, "new", List.of()));
        assertThat(scoreOn(progress, "new")).contains(20);
    }

    @Test
    void anOldScoreThatAReleaseKeptBesideANewVersionsFlightIsNotTheOneToBeat() {
        Replay flight = best("a", Medal.BRONZE, 20, "new", List.of()).flight();
        assertThat(scoreOn(NONE.with(BestResult.of("pack", "a", Medal.GOLD, 90, flight)), "new"))
                .contains(20);
    }

    @Test
    void aScoreKeepsItsVersionWhenItsGhostIsDropped() {
        PlayerProgress progress = NONE.with(best("a", Medal.GOLD, 90).withoutFlight());
        assertThat(scoreOn(progress, "new")).isEmpty();
        assertThat(scoreOn(progress.with(best("a", Medal.BRONZE, 20)), "abc")).contains(90);
    }

    @Test
    void classicBoardsShareOneBest() {
        Replay first = best("a", Medal.GOLD, 90).flight();
        Replay second = best("a", Medal.BRONZE, 20, "other", List.of()).flight();
        PlayerProgress progress = NONE.with(BestResult.of(":classic", "any", Medal.GOLD, 90, first))
                .with(BestResult.of(":classic", "any", Medal.BRONZE, 20, second));
        assertThat(scoreOn(progress, "third")).contains(90);
    }

    @Test
    void theOldestGhostsGoBeforeTheFileOutgrowsItsReader() {
        List<SteeringChange> busy = IntStream.range(0, 60_000)
                .mapToObj(tick -> new SteeringChange(tick, tick % 2))
                .toList();
        PlayerProgress progress = NONE;
        for (String level : List.of("a", "b", "c")) {
            progress = progress.with(best(level, Medal.GOLD, 5, "abc", busy));
        }

        assertThat(progress.levels()).extracting(best -> best.flight() != null).containsExactly(true, true, false);
        assertThat(progress.best("pack", "a").orElseThrow().medal()).isEqualTo(Medal.GOLD);
    }
}
