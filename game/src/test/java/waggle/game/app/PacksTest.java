package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.game.player.library.PlayablePack;
import waggle.game.ui.ArtView;
import waggle.game.ui.GameJobs;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.tooling.engine.Watch;
import waggle.tooling.pack.store.PackStore;

class PacksTest extends GameFixture {
    @Test
    void anInstallOrAFlightThatIsReadyLateLeavesThePlayerWhereTheyWent() throws Exception {
        start(TestLevels.EASY);
        Level easy = TestLevels.parse(TestLevels.EASY);
        Path flight = folder.resolve("friend.json");
        RecordWriter.save(LevelFingerprint.withFingerprint(easy.proof(), easy, 10), flight, Ownership.NAMED_BY_USER);

        for (Path file : List.of(flight, TestLevels.built(folder, "orchard", "1.0.0", TestLevels.EASY))) {
            interact(() -> {
                navigator.fileOpener().open(file);
                navigator.showMainMenu();
            });
            await("the job's end", GameJobs.GENERAL::isIdle);
            assertThat(focusedId()).isEqualTo("play");
        }
        awaitText("Installed");
    }

    @Test
    void aPictureThatFailsIsToldAndEndsNoFlight() throws Exception {
        play(TestLevels.ENDLESS);
        click("launch");
        interact(() -> ArtView.of(services.engine().pane().display(), 10, 10, (width, height) -> {
                    throw new OutOfMemoryError();
                })
                .layout());

        awaitText("A picture cannot be drawn. Waggle ran out of memory");
        assertThat(onFxThread(() -> attempt().isFlying())).isTrue();
    }

    @Test
    void aDroppedPackIsInstalledPlayedAndRemovedBesideABrokenOne() throws Exception {
        Files.writeString(Files.createDirectories(home().resolve("packs")).resolve("torn.beepack"), "not a zip");
        start(TestLevels.DEADLY);
        Path packFile = TestLevels.built(folder, "orchard", "1.0.0", TestLevels.EASY);

        interact(() -> navigator.fileOpener().open(packFile));
        click("level-1");
        click("launch");
        awaitId("won");
        type(KeyCode.ESCAPE, KeyCode.ESCAPE);
        awaitText("This pack is broken");
        click("remove-orchard");
        awaitId("confirm-removal");
        assertThat(onFxThread(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("cancel-removal");
        click("confirm-removal");

        awaitId("remove-torn");
        assertThat(new PackStore(home()).list().packs()).isEmpty();
        assertThat(savedProgress().best("orchard", "levels/1.json")).isPresent();
    }

    @Test
    void continueGoesOnInThePackLastPlayed() throws Exception {
        start(TestLevels.DEADLY);
        Path packFile = TestLevels.built(folder, "orchard", "1.0.0", TestLevels.EASY, TestLevels.ENDLESS);
        interact(() -> navigator.fileOpener().open(packFile));
        click("level-1");
        click("launch");
        awaitId("won");

        interact(navigator::showMainMenu);
        click("play");

        awaitText("Endless");
    }

    @Test
    void aDamagedPackIsRefusedWithTheCause() throws Exception {
        start(TestLevels.EASY);
        Path packFile = Files.writeString(folder.resolve("torn.beepack"), "not a zip");

        interact(() -> navigator.fileOpener().open(packFile));

        awaitText("Not installed. torn.beepack");
        assertThat(home().resolve("packs")).doesNotExist();
    }

    @Test
    void aPackOpenedAsAFileOffersToInstallItself() throws Exception {
        start(TestLevels.DEADLY);
        PlayablePack pack = PlayablePack.open(TestLevels.built(folder, "orchard", "1.0.0", TestLevels.EASY));

        interact(() -> navigator.fileOpener().offer(pack));
        click("install");

        awaitText("1. Easy");
        assertThat(new PackStore(home()).list().packs()).hasSize(1);
    }

    @Test
    void aFriendsFlightOpensItsLevelAndCanBeRaced() throws Exception {
        start(TestLevels.DEADLY, TestLevels.EASY);
        Level easy = TestLevels.parse(TestLevels.EASY);
        RecordWriter.save(
                LevelFingerprint.withFingerprint(easy.proof(), easy, 10),
                folder.resolve("friend.json"),
                Ownership.NAMED_BY_USER);

        interact(() -> navigator.fileOpener().open(folder.resolve("friend.json")));
        click("race");
        click("launch");

        await("the friend's ghost", () -> attempt().ghost() != null);
        assertThat(onFxThread(() -> attempt().level().name())).isEqualTo("Easy");
    }

    @Test
    void aFlightAndItsPackThatAreDroppedTogetherBothOpen() throws Exception {
        start(TestLevels.DEADLY);
        Level easy = TestLevels.parse(TestLevels.EASY);
        Path flight = folder.resolve("friend.json");
        RecordWriter.save(LevelFingerprint.withFingerprint(easy.proof(), easy, 10), flight, Ownership.NAMED_BY_USER);
        Path packFile = TestLevels.built(folder, "orchard", "1.0.0", TestLevels.EASY);

        interact(() -> navigator.fileOpener().openAll(List.of(flight, packFile)));

        awaitId("race");
        assertThat(new PackStore(home()).list().packs()).hasSize(1);
    }

    @Test
    void aPackFolderReloadsWhenALevelIsSavedAndOutlivesABrokenSave() throws Exception {
        start(TestLevels.DEADLY);
        Path sourceFolder = TestLevels.folder(folder, "draft", "1", TestLevels.EASY);
        PlayablePack pack = PlayablePack.open(sourceFolder);
        interact(() -> navigator.play(pack, 0));

        Watch watch = PackHotReload.start(sourceFolder, services.notifier(), navigator);
        try {
            Files.writeString(sourceFolder.resolve("levels/1.json"), "{\"width\": ");
            awaitText("1.json");
            assertThat(onFxThread(() -> attempt().level().name())).isEqualTo("Easy");

            Files.writeString(sourceFolder.resolve("levels/1.json"), TestLevels.ENDLESS);
            awaitText("Endless");
        } finally {
            watch.close();
        }
    }
}
