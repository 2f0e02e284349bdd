package waggle.game.player.library;

import static org.assertj.core.api.Assertions.assertThat;
import static waggle.game.TestLevels.DEADLY;
import static waggle.game.TestLevels.EASY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.game.TestLevels;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.PlayerProgress;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.RecordReader;
import waggle.levels.io.Ownership;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Launch;
import waggle.levels.model.Medal;
import waggle.levels.model.Replay;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.store.PackStore;

class LevelLibraryTest {
    private static final Replay FLIGHT = Replay.of(Launch.of(0, 0, 0.5), List.of());
    private static final PlayerProgress NONE = JsonRecord.defaults(PlayerProgress.class);

    @TempDir
    Path folder;

    private LevelLibrary library() {
        return new LevelLibrary(List.of(), new PackStore(folder.resolve("home")));
    }

    private static PlayerProgress cleared(PlayableLevel playableLevel) {
        return NONE.with(BestResult.of(
                playableLevel.progressKey().pack(), playableLevel.progressKey().level(), Medal.SILVER, 9, FLIGHT));
    }

    @Test
    void theCampaignHasABuiltPackForEachWorldAndItsLevelsAllOpen() throws IOException, LoadException {
        List<PlayablePack> campaign = Campaign.open();

        assertThat(campaign)
                .extracting(pack -> pack.info().id())
                .containsExactly("meadow", "autumn", "twilight", "seaside", "frost");
        for (PlayablePack pack : campaign) {
            assertThat(pack.isSourceFolder()).isFalse();
            for (int index = 0; index < pack.size(); index++) {
                assertThat(pack.load(index).level().objects()).isNotEmpty();
            }
        }
    }

    @Test
    void progressSurvivesAnUpdateThatChangesTheLevel() throws IOException, LoadException {
        LevelLibrary library = library();
        PlayablePack first = library.open(
                library.install(TestLevels.built(folder, "orchard", "1.0.0", DEADLY, EASY), Instant.now()));
        PlayerProgress progress = cleared(first.load(1));

        PlayablePack updated = library.open(library.install(
                TestLevels.built(folder, "orchard", "1.1.0", DEADLY, EASY.replace("180", "190")), Instant.now()));

        assertThat(first.load(1).level()).isNotEqualTo(updated.load(1).level());
        assertThat(updated.info().version()).isEqualTo("1.1.0");
        assertThat(updated.medal(1, progress)).isEqualTo(Medal.SILVER);
        assertThat(updated.medal(0, progress)).isEqualTo(Medal.NONE);
    }

    @Test
    void threeLevelsAreUnlockedPastTheFurthestClearedAndAllInASourceFolder() throws IOException, LoadException {
        String[] eight = Collections.nCopies(8, EASY).toArray(String[]::new);
        PlayablePack pack = PlayablePack.open(TestLevels.built(folder, "long", "1", eight));

        assertThat(pack.unlockedCount(NONE)).isEqualTo(3);
        assertThat(pack.unlockedCount(cleared(pack.load(2)))).isEqualTo(6);
        assertThat(PlayablePack.open(folder.resolve("long-1")).unlockedCount(NONE))
                .isEqualTo(8);
    }

    @Test
    void anAuthorCanOpenEveryLevelFromTheStart() throws IOException, LoadException {
        Path source = TestLevels.folder(
                folder, "open", "1", Collections.nCopies(8, EASY).toArray(String[]::new));
        PackFile.save(PackFile.read(source).orThrow().with("allLevelsOpen", true), source);
        LevelLibrary library = library();
        PlayablePack pack = library.open(
                library.install(Packer.of(source, PackOptions.DEFAULT).build().output(), Instant.now()));
        assertThat(pack.unlockedCount(NONE)).isEqualTo(8);
    }

    @Test
    void aFlightFindsItsLevelAmongInstalledPacksEvenWhenOneIsBroken() throws IOException {
        LevelLibrary library = library();
        library.install(TestLevels.built(folder, "orchard", "1", DEADLY, EASY), Instant.now());
        Files.writeString(folder.resolve("home/packs/broken.beepack"), "not a zip");

        Optional<PlayableLevel> found =
                library.findLevel(LevelFingerprint.withFingerprint(FLIGHT, TestLevels.parse(EASY), 10));

        assertThat(found.orElseThrow().level().name()).isEqualTo("Easy");
        assertThat(library.findLevel(LevelFingerprint.withFingerprint(FLIGHT, TestLevels.parse(TestLevels.ENDLESS), 0)))
                .isEmpty();
    }

    @Test
    void aSavedDailyFlightFindsItsBoardByTheSeed() throws IOException {
        PlayableLevel daily = PlayableLevel.daily(LocalDate.of(2030, 1, 31));
        daily.saveReplay(FLIGHT, folder.resolve("flight.json"), Ownership.NEW_FILE);

        PlayableLevel found = library()
                .findLevel(RecordReader.read(folder.resolve("flight.json"), Replay.class)
                        .orThrow())
                .orElseThrow();

        assertThat(found.seed()).isEqualTo(20300131);
        assertThat(found.level().objects()).isEqualTo(daily.level().objects());
    }
}
