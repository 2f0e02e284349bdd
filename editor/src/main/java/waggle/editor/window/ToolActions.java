package waggle.editor.window;

import static waggle.editor.action.Shortcut.*;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.action.EditorMenu;
import waggle.editor.action.Shortcut;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.Symmetry;
import waggle.editor.tool.SymmetrySwitch;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.manager.ToolManager;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;

/** The Tools menu. */
final class ToolActions {

    private static final String SYMMETRY_ID = "tools.symmetry";

    private ToolActions() {}

    static void define(ActionRegistry actions, ToolManager toolManager, List<ToolType> tools) {
        ActionGroup group = actions.group(EditorMenu.TOOLS);
        tools.stream()
                .filter(tool -> tool.location() != ToolLocation.ARRANGE_MENU)
                .forEach(tool -> add(group, toolManager, tool));
        defineSymmetry(actions, toolManager.symmetry());

        for (Kind.Category category : Kind.Category.values()) {
            ActionGroup kinds = category == Kind.Category.DECORATION
                    ? actions.submenu(EditorMenu.TOOLS, "tools.decorations", "Decorations")
                    : actions.group(EditorMenu.TOOLS);
            for (Kind kind : Kind.values()) {
                if (kind.category() == category) {
                    EditorAction place = kinds.add(
                                    placeActionId(kind),
                                    "Place " + Selectables.noun(kind),
                                    () -> toolManager.usePlace(kind))
                            .checkedWhen(() -> toolManager.isUsing(kind));
                    ObjectEditors.of(kind).shortcutKey().ifPresent(key -> place.shortcuts(plain(keyCode(key))));
                }
            }
        }
    }

    /** Adds the action that makes a tool the active one. */
    static void add(ActionGroup group, ToolManager toolManager, ToolType tool) {
        EditorAction action = group.add(tool.id(), tool.name(), () -> toolManager.use(tool))
                .shortcuts(tool.shortcuts().stream()
                        .map(keys -> new Shortcut(keyCode(keys.letter()), keys.command(), keys.shift(), false))
                        .toArray(Shortcut[]::new))
                .checkedWhen(() -> toolManager.isUsing(tool));
        Optional.ofNullable(tool.icon()).ifPresent(action::icon);
    }

    /** The ids of the actions in the toolbar's group of tools. */
    static List<String> toolbarIds(List<ToolType> tools) {
        return Stream.concat(
                        tools.stream()
                                .filter(tool -> tool.location() == ToolLocation.TOOLBAR)
                                .map(ToolType::id),
                        Stream.of(SYMMETRY_ID))
                .toList();
    }

    private static KeyCode keyCode(char letter) {
        return KeyCode.valueOf(String.valueOf(letter));
    }

    private static void defineSymmetry(ActionRegistry actions, SymmetrySwitch symmetry) {
        ActionGroup modes = actions.submenu(EditorMenu.TOOLS, "tools.symmetryModes", "Symmetry");
        modes.add(SYMMETRY_ID, "Live symmetry", symmetry::toggle)
                .icon(MaterialDesignR.REFLECT_HORIZONTAL)
                .shortcuts(Shortcut.shift(KeyCode.M))
                .checkedWhen(() -> symmetry.mode() != Symmetry.SymmetryMode.OFF);
        for (Symmetry.SymmetryMode mode : SymmetrySwitch.modes()) {
            modes.add(
                            "tools.symmetry." + FieldDescriptor.jsonName(mode),
                            SymmetrySwitch.label(mode),
                            () -> symmetry.setMode(mode))
                    .checkedWhen(() -> symmetry.mode() == mode);
        }
    }

    static String placeActionId(Kind kind) {
        return "tools.place." + kind.name().toLowerCase(Locale.ROOT);
    }
}
