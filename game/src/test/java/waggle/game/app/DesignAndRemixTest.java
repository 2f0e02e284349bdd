package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import waggle.game.TestLevels;
import waggle.tooling.pack.format.PackFile;

class DesignAndRemixTest extends GameFixture {
    @Test
    void designStartsTheEditorAndSaysWhyThatFailed() throws Exception {
        start(TestLevels.EASY);

        click("design");

        awaitText("The editor failed. It has no window in tests.");
        assertThat(waggleCommands).containsExactly(List.of("edit"));
    }

    @Test
    void remixOpensACreditedCopyFromThePauseAndTheResultScreen() throws Exception {
        play(TestLevels.EASY);
        type(KeyCode.ESCAPE);
        click("remix");
        awaitText("The editor failed");
        click("resume");
        type(KeyCode.SPACE);
        awaitId("won");
        click("remix");
        await("the second remix", () -> waggleCommands.size() == 2);

        Path first = home().resolve("remixes/easy-remix");
        assertThat(waggleCommands)
                .containsExactly(
                        List.of("edit", first.resolve("levels/easy.json").toString()),
                        List.of(
                                "edit",
                                home().resolve("remixes/easy-remix-2/levels/easy.json")
                                        .toString()));
        assertThat(PackFile.read(first).orThrow().description())
                .startsWith("A remix of “Easy”")
                .contains(", from ");
    }
}
