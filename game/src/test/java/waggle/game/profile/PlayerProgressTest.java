package waggle.game.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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

    @Test
    void aChangedLevelKeepsItsMedalButGetsANewGhost() {
        BestResult onTheNewVersion = best("a", Medal.BRONZE, 20, "new", List.of());

        BestResult kept = NONE.with(best("a", Medal.GOLD, 90))
                .with(onTheNewVersion)
                .levels()
                .get(0);

        assertThat(kept).isEqualTo(BestResult.of("pack", "a", Medal.GOLD, 90, onTheNewVersion.flight()));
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
