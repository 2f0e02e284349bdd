package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import waggle.editor.operation.ObjectEdits;
import waggle.game.app.PlayTest;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Replay;
import waggle.levels.model.SpeedStrip;
import waggle.levels.model.Wasp;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.store.PackStore;

class DesigningTest extends EditorWindowFixture {
    @Test
    void aLevelIsMadeByMouseSavedAndPlayed() {
        show(null);
        click("#welcome.new");
        click("#place-flower");
        clickBoard(300, 300);
        click("#place-wasp");
        clickBoard(900, 60);
        clickBoard(1050, 130);
        clickBoard(900, 200);
        click("#field-curve");
        click("#place-speed_strip");
        dragBoard(500, 500, 600, 400);
        click("#place-wormhole");
        dragBoard(700, 80, 800, 500);
        click("#inspector.levelSettings");
        typeInto("#field-score", "1");
        typeInto("#field-name", "By mouse");
        chosenFile = folder.resolve("by-mouse.json");
        robot.push(KeyCode.SHORTCUT, KeyCode.S);

        Level saved = LevelReader.read(chosenFile).orThrow();
        assertThat(saved.name()).isEqualTo("By mouse");
        assertThat(saved.objects())
                .map(LevelObject::kind)
                .containsExactly(Kind.FLOWER, Kind.WASP, Kind.SPEED_STRIP, Kind.WORMHOLE, Kind.WORMHOLE);
        assertThat((Wasp) saved.objects().get(1))
                .matches(wasp -> wasp.curve() && wasp.path().size() == 3);
        assertThat(((SpeedStrip) saved.objects().get(2)).angle()).isEqualTo(-45);
        assertThat(ObjectEdits.linked(saved))
                .map(Linked::to)
                .containsExactly(
                        saved.objects().get(4).id(), saved.objects().get(3).id());

        landQuickly();
        playTest();
        click("#level.keepProof");
        await(() -> text("#proof").startsWith("Proof holds"));
    }

    @Test
    void aLevelIsDesignedExportedInstalledAndPlayed() throws IOException {
        show(null);
        click("#welcome.new");
        dragOntoBoard("#place-star", 250, 300);
        landQuickly();
        chosenFile = folder.resolve("gift");
        robot.push(KeyCode.SHORTCUT, KeyCode.E);
        click("#dialog.newPack");
        click("#dialog.useOpenLevel");
        click("#tab-pack");
        click("#pack.export");
        await(() -> text("#dialog-title").equals("The pack is exported"));
        click("#dialog.close");

        Path installed = new PackStore(folder.resolve("friend"))
                .install(chosenFile.resolve("dist/gift-1.0.0.beepack"))
                .file();
        try (Pack pack = Pack.open(installed)) {
            Path file = pack.levels().get(0).file();
            Level level = LevelReader.read(file).orThrow();
            List<Replay> flights = new ArrayList<>();
            PlayTest game = read(() -> {
                PlayTest started = PlayTest.start(level, file, flights::add, () -> {});
                stage.getScene().setRoot(new StackPane(started.view()));
                return started;
            });
            flyInGame(game::isPlaying, () -> !flights.isEmpty());
            robot.interact(game::stop);
            FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), flights.get(0));
            assertThat(result.cleared()).isTrue();
            assertThat(result.score()).isEqualTo(25);
        }
    }

    /** So that a flight is over within a second or two. */
    private void landQuickly() {
        robot.interact(() -> {
            context.document.select(List.of());
            Map.of("friction", "500", "launchMin", "600", "launchMax", "600")
                    .forEach((key, value) -> context.inspect().property(key).setText(value));
        });
    }

    private void playTest() {
        robot.push(KeyCode.F5);
        flyInGame(window::isPlaying, () -> text("#play-result").contains("clears"));
        robot.push(KeyCode.ESCAPE);
        await(() -> text("#flight-result").startsWith("Your flight clears"));
    }
}
