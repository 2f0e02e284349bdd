package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.game.player.library.PlayableLevel;
import waggle.game.ui.MenuCommand;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** Sends and races flights through the clipboard. */
class ChallengeTest extends GameFixture {
    private static final Level EASY = TestLevels.parse(TestLevels.EASY);

    /** This flight goes away from the level's only flower. */
    private static final String POOR_CODE =
            FlightCode.of(Replay.of(Launch.of(0, 90, 0), List.of()), LevelFingerprint.of(EASY));

    private void copy(String text) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    private void paste(String text) {
        copy(text);
        push(KeyCode.SHORTCUT, KeyCode.V);
    }

    private String copied() {
        awaitText("Copied the");
        return onFxThread(() -> Clipboard.getSystemClipboard().getString());
    }

    @Test
    void aPastedLinkIsRacedJudgedAndAnsweredWithALinkToItsPage() throws Exception {
        start(TestLevels.DEADLY, TestLevels.EASY);
        String start = "https://example.org/bees/#level=levels/easy.json&flight=";

        paste("Beat this: " + start + POOR_CODE + "!");
        click("race");
        awaitText("Score to beat: 0");
        click("launch");
        awaitText("You won by 10 points.");
        click("watch");
        awaitId("verdict");
        click("challenge");

        assertThat(copied()).isEqualTo(start + FlightCode.of(flights.get(0), LevelFingerprint.of(EASY)));
    }

    @Test
    void aFlightOnALevelFromAFileIsCopiedAsACodeThatFindsThatLevel() throws Exception {
        start(TestLevels.DEADLY);
        var file = Files.writeString(folder.resolve("easy.json"), TestLevels.EASY);
        interact(() -> navigator.fileOpener().open(file));
        click("launch");
        click("challenge");
        assertThat(FlightCode.read(copied()).launch()).isEqualTo(flights.get(0).launch());

        click("exit");
        click("race-friend");
        awaitId("paste-challenge");
        navigate(MenuCommand.ACCEPT);

        awaitText("A flight of 10 points.");
    }

    @Test
    void aCodeFindsItsClassicBoardAndEachBadPasteSaysWhatIsWrong() throws Exception {
        start(TestLevels.DEADLY);

        paste("Hello");
        awaitText("holds no challenge link");
        paste(POOR_CODE.substring(0, 20));
        awaitText("cut short");
        paste("https://example.org/#level=a.json");
        awaitText("has no flight");
        paste(POOR_CODE);
        awaitText("None of your levels");
        paste(PlayableLevel.classic(77).codeOf(EASY.proof()));
        awaitText("Classic 77");
    }
}
