package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.Locale;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorAction;
import waggle.editor.action.EditorMenu;
import waggle.editor.action.Shortcut;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.Selectables;
import waggle.editor.operation.Symmetry;
import waggle.editor.tool.SymmetrySwitch;
import waggle.editor.tool.ToolManager;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Kind;

/** The Tools menu. */
final class ToolActions {

    private ToolActions() {}

    static void define(ActionRegistry actions, ToolManager toolManager) {
        ActionGroup tools = actions.group(EditorMenu.TOOLS);
        tools.add("tools.select", "Select and move", toolManager::useSelect)
                .icon(MaterialDesignC.CURSOR_DEFAULT_OUTLINE)
                .shortcuts(plain(S), plain(V))
                .checkedWhen(() -> toolManager.isUsing(ToolManager.SELECT));
        tools.add("tools.aim", "Aim the live flight", () -> toolManager.use(ToolManager.AIM))
                .icon(MaterialDesignB.BULLSEYE_ARROW)
                .shortcuts(plain(A))
                .checkedWhen(() -> toolManager.isUsing(ToolManager.AIM));
        tools.add("tools.sketch", "Sketch a route", () -> toolManager.use(ToolManager.SKETCH))
                .icon(MaterialDesignG.GESTURE)
                .shortcuts(plain(KeyCode.E))
                .checkedWhen(() -> toolManager.isUsing(ToolManager.SKETCH));
        tools.add("tools.plant", "Plant along this flight", () -> toolManager.use(ToolManager.PLANT))
                .icon(MaterialDesignS.SPROUT_OUTLINE)
                .shortcuts(plain(KeyCode.G))
                .checkedWhen(() -> toolManager.isUsing(ToolManager.PLANT));
        tools.add("tools.repeat", "Repeat the selection", () -> toolManager.use(ToolManager.REPEAT))
                .icon(MaterialDesignC.CIRCLE_MULTIPLE_OUTLINE)
                .shortcuts(Shortcut.shift(KeyCode.R))
                .checkedWhen(() -> toolManager.isUsing(ToolManager.REPEAT));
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
                    ObjectEditors.of(kind)
                            .shortcutKey()
                            .ifPresent(key -> place.shortcuts(plain(KeyCode.valueOf(key.toString()))));
                }
            }
        }
    }

    private static void defineSymmetry(ActionRegistry actions, SymmetrySwitch symmetry) {
        ActionGroup modes = actions.submenu(EditorMenu.TOOLS, "tools.symmetryModes", "Symmetry");
        modes.add("tools.symmetry", "Live symmetry", symmetry::toggle)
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
