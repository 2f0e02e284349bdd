package waggle.editor.action;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionRegistryTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "Russian Ctrl+S, UNDEFINED, ы, false, S, false",
        "Russian Ctrl+Shift+P, UNDEFINED, З, true, P, true",
        "Russian with a Latin layout behind it, Z, я, false, Z, false",
        "French Ctrl+Z, Z, z, false, Z, false",
        "French Ctrl+0, UNDEFINED, à, false, DIGIT0, false",
        "French Ctrl+1, AMPERSAND, &, false, DIGIT1, false",
        "French Ctrl+1 with Shift, AMPERSAND, 1, true, DIGIT1, false",
        "French Ctrl+plus, EQUALS, +, true, PLUS, false",
        "French Ctrl+minus, DIGIT6, -, false, MINUS, false"
    })
    void aShortcutIsFoundOnOtherLayouts(
            String name, KeyCode code, String text, boolean shift, KeyCode meant, boolean withShift) {
        KeyEvent press = new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, shift, true, false, false);
        assertThat(Shortcut.of(press)).isEqualTo(new Shortcut(meant, true, withShift, false));
    }

    @Test
    void searchFindsPossibleActionsByAnyWordsBestFirst() {
        ActionRegistry actions = new ActionRegistry(() -> {});
        ActionGroup view = actions.group(EditorMenu.VIEW);
        view.add("view.snapToGrid", "Snap to grid", () -> {});
        view.add("view.gridStep", "Grid step…", () -> {});
        view.add("view.zoomIn", "Zoom in", () -> {});
        view.add("view.gridOff", "Grid off", () -> {}).enabledWhen(() -> false);
        assertThat(actions.search("GRID")).map(EditorAction::id).containsExactly("view.gridStep", "view.snapToGrid");
        assertThat(actions.search("in view")).map(EditorAction::id).containsExactly("view.zoomIn");
    }
}
