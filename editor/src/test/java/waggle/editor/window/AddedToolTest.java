package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import waggle.editor.HeadlessEditor;
import waggle.editor.action.EditorMenu;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.manager.Tools;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;

/** A new tool needs only its own class and an entry in the list of tools. */
class AddedToolTest extends EditorWindowFixture {
    private static final class RulerTool implements Tool {
        static final ToolType TYPE = new ToolType(
                "tools.ruler",
                "Measure a distance",
                MaterialDesignR.RULER,
                List.of(ToolShortcut.shift('Q')),
                ToolLocation.TOOLBAR,
                RulerTool::new);

        private final ToolContext toolContext;

        RulerTool(ToolContext toolContext) {
            this.toolContext = toolContext;
        }

        @Override
        public String hint() {
            return "Drag to measure.";
        }

        @Override
        public Gesture press(PointerState press) {
            return pointer -> toolContext
                    .preview()
                    .setValueLabel("%.0f".formatted(press.at().distanceTo(pointer.at())));
        }
    }

    @Test
    void aListedToolIsOnTheToolbarInTheMenuInTheCommandPaletteAndOnItsKey() throws IOException {
        Path level = folder.resolve("level.json");
        RecordWriter.save(HeadlessEditor.level(), level, Ownership.NAMED_BY_USER);
        show(level, Stream.concat(Tools.ALL.stream(), Stream.of(RulerTool.TYPE)).toList());

        Button button = (Button) read(() -> find("#tools.ruler").orElseThrow());
        assertThat(read(button::getAccessibleHelp))
                .startsWith("Measure a distance")
                .endsWith("Q)");
        assertThat(read(() -> ((FontIcon) button.getGraphic()).getIconCode())).isEqualTo(MaterialDesignR.RULER);
        assertChoosesTheRuler(() -> click("#tools.ruler"));

        MenuItem item = read(() -> ((MenuBar) find("#menu-bar").orElseThrow())
                .getMenus().stream()
                        .filter(menu -> menu.getId().equals(EditorMenu.TOOLS.id()))
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(candidate -> "tools.ruler".equals(candidate.getId()))
                        .findFirst()
                        .orElseThrow());
        assertChoosesTheRuler(() -> robot.interact(item::fire));

        assertChoosesTheRuler(() -> robot.push(KeyCode.SHIFT, KeyCode.Q));

        assertChoosesTheRuler(() -> {
            click("#help.commandPalette");
            typeInto("#command-query", "measure");
            robot.push(KeyCode.ENTER);
        });
    }

    private void assertChoosesTheRuler(Runnable input) {
        robot.interact(context.toolManager::useSelect);
        input.run();
        await(() -> context.toolManager.isUsing(RulerTool.TYPE));
        assertThat(read(context.toolManager::hint)).isEqualTo("Drag to measure.");
    }
}
