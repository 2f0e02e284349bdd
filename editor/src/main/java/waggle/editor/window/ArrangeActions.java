package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.operation.Groups;
import waggle.editor.operation.ZOrderChange;
import waggle.editor.settings.PreferencesStore;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolType;
import waggle.editor.tool.manager.ToolManager;

/** The Arrange menu. */
final class ArrangeActions {

    private ArrangeActions() {}

    static void define(
            ActionRegistry actions,
            Document document,
            SelectionEdits edits,
            ToolManager toolManager,
            List<ToolType> tools,
            PreferencesStore preferencesStore) {
        BooleanSupplier hasSelection = () -> !document.selection().isEmpty();
        BooleanSupplier hasThree =
                () -> Groups.units(document.level(), document.selection()).size() > 2;

        ActionGroup order = actions.group(EditorMenu.ARRANGE);
        order.add("arrange.toFront", "Bring to front", () -> edits.reorder(ZOrderChange.TO_FRONT))
                .icon(MaterialDesignA.ARRANGE_BRING_TO_FRONT)
                .shortcuts(plain(HOME))
                .canvasOnly()
                .enabledWhen(edits::hasObjects);
        order.add("arrange.forward", "Bring forward", () -> edits.reorder(ZOrderChange.FORWARD))
                .icon(MaterialDesignA.ARRANGE_BRING_FORWARD)
                .shortcuts(plain(PAGE_UP))
                .canvasOnly()
                .enabledWhen(edits::hasObjects);
        order.add("arrange.backward", "Send backward", () -> edits.reorder(ZOrderChange.BACKWARD))
                .icon(MaterialDesignA.ARRANGE_SEND_BACKWARD)
                .shortcuts(plain(PAGE_DOWN))
                .canvasOnly()
                .enabledWhen(edits::hasObjects);
        order.add("arrange.toBack", "Send to back", () -> edits.reorder(ZOrderChange.TO_BACK))
                .icon(MaterialDesignA.ARRANGE_SEND_TO_BACK)
                .shortcuts(plain(END))
                .canvasOnly()
                .enabledWhen(edits::hasObjects);

        ActionGroup transform = actions.group(EditorMenu.ARRANGE);
        transform
                .add("arrange.rotateRight", "Rotate right", () -> toolManager.rotate(90))
                .icon(MaterialDesignR.ROTATE_RIGHT)
                .shortcuts(plain(Z))
                .enabledWhen(toolManager::canTransform);
        transform
                .add("arrange.rotateLeft", "Rotate left", () -> toolManager.rotate(-90))
                .icon(MaterialDesignR.ROTATE_LEFT)
                .shortcuts(shift(Z))
                .enabledWhen(toolManager::canTransform);
        transform
                .add("arrange.flipHorizontally", "Flip horizontally", () -> toolManager.flip(true))
                .icon(MaterialDesignF.FLIP_HORIZONTAL)
                .shortcuts(plain(X))
                .enabledWhen(toolManager::canTransform);
        transform
                .add("arrange.flipVertically", "Flip vertically", () -> toolManager.flip(false))
                .icon(MaterialDesignF.FLIP_VERTICAL)
                .shortcuts(plain(Y))
                .enabledWhen(toolManager::canTransform);

        tools.stream()
                .filter(tool -> tool.location() == ToolLocation.ARRANGE_MENU)
                .forEach(tool -> ToolActions.add(transform, toolManager, tool));

        ActionGroup mirror = actions.group(EditorMenu.ARRANGE);
        mirror.add("arrange.mirrorCopyHorizontally", "Mirror a copy left to right", () -> edits.mirrorCopy(true))
                .icon(MaterialDesignR.REFLECT_HORIZONTAL)
                .shortcuts(shift(X))
                .enabledWhen(edits::hasObjects);
        mirror.add("arrange.mirrorCopyVertically", "Mirror a copy top to bottom", () -> edits.mirrorCopy(false))
                .icon(MaterialDesignR.REFLECT_VERTICAL)
                .shortcuts(shift(Y))
                .enabledWhen(edits::hasObjects);

        ActionGroup align = actions.group(EditorMenu.ARRANGE);
        align.add("arrange.alignLeft", "Align left", () -> edits.align(AlignmentEdge.LEFT))
                .icon(MaterialDesignA.ALIGN_HORIZONTAL_LEFT)
                .enabledWhen(hasSelection);
        align.add("arrange.alignCentres", "Align centres", () -> edits.align(AlignmentEdge.CENTRE))
                .icon(MaterialDesignA.ALIGN_HORIZONTAL_CENTER)
                .enabledWhen(hasSelection);
        align.add("arrange.alignRight", "Align right", () -> edits.align(AlignmentEdge.RIGHT))
                .icon(MaterialDesignA.ALIGN_HORIZONTAL_RIGHT)
                .enabledWhen(hasSelection);
        align.add("arrange.alignTop", "Align top", () -> edits.align(AlignmentEdge.TOP))
                .icon(MaterialDesignA.ALIGN_VERTICAL_TOP)
                .enabledWhen(hasSelection);
        align.add("arrange.alignMiddles", "Align middles", () -> edits.align(AlignmentEdge.MIDDLE))
                .icon(MaterialDesignA.ALIGN_VERTICAL_CENTER)
                .enabledWhen(hasSelection);
        align.add("arrange.alignBottom", "Align bottom", () -> edits.align(AlignmentEdge.BOTTOM))
                .icon(MaterialDesignA.ALIGN_VERTICAL_BOTTOM)
                .enabledWhen(hasSelection);
        align.add(
                        "arrange.distributeHorizontally",
                        "Distribute horizontally",
                        () -> edits.distribute(AlignmentEdge.CENTRE))
                .icon(MaterialDesignD.DISTRIBUTE_HORIZONTAL_CENTER)
                .enabledWhen(hasThree);
        align.add("arrange.distributeVertically", "Distribute vertically", () -> edits.distribute(AlignmentEdge.MIDDLE))
                .icon(MaterialDesignD.DISTRIBUTE_VERTICAL_CENTER)
                .enabledWhen(hasThree);

        ActionGroup nudge = actions.submenu(EditorMenu.ARRANGE, "arrange.nudge", "Nudge");
        for (KeyCode arrow : List.of(LEFT, RIGHT, UP, DOWN)) {
            int dx = arrow == RIGHT ? 1 : arrow == LEFT ? -1 : 0;
            int dy = arrow == DOWN ? 1 : arrow == UP ? -1 : 0;
            String direction = arrow.name().toLowerCase(Locale.ROOT);
            String id = "arrange.nudge." + direction;
            String label = "Nudge " + direction;
            nudge.add(id, label, () -> toolManager.paths().nudge(dx, dy))
                    .shortcuts(plain(arrow))
                    .canvasOnly()
                    .enabledWhen(hasSelection);
            nudge.add(id + ".gridStep", label + " a grid step", () -> {
                        double step = preferencesStore.get().gridStep();
                        toolManager.paths().nudge(dx * step, dy * step);
                    })
                    .shortcuts(shift(arrow))
                    .canvasOnly()
                    .enabledWhen(hasSelection);
        }
    }
}
