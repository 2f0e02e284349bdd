package waggle.editor.window;

import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.action.Shortcut;
import waggle.editor.context.GroupService;
import waggle.editor.document.ObjectFlag;
import waggle.editor.document.SelectionEdits;

/** The Arrange menu's actions for groups, locking and hiding. */
final class GroupActions {
    private GroupActions() {}

    static void define(ActionRegistry actions, SelectionEdits edits, GroupService groups) {
        ActionGroup grouping = actions.group(EditorMenu.ARRANGE);
        grouping.add("arrange.group", "Group", groups::group)
                .icon(MaterialDesignG.GROUP)
                .shortcuts(Shortcut.shift(KeyCode.G))
                .enabledWhen(groups::canGroup);
        grouping.add("arrange.ungroup", "Ungroup", groups::ungroup)
                .icon(MaterialDesignU.UNGROUP)
                .shortcuts(Shortcut.shift(KeyCode.U))
                .enabledWhen(groups::canUngroup);
        grouping.add("arrange.renameGroup", "Rename group…", groups::rename).enabledWhen(groups::canRename);

        ActionGroup flags = actions.submenu(EditorMenu.ARRANGE, "arrange.flags", "Lock and hide");
        flags.add("arrange.lock", "Lock", () -> groups.flagSelection(ObjectFlag.LOCKED))
                .icon(MaterialDesignL.LOCK_OUTLINE)
                .shortcuts(Shortcut.shift(KeyCode.L))
                .enabledWhen(edits::hasObjects);
        flags.add("arrange.hide", "Hide", () -> groups.flagSelection(ObjectFlag.HIDDEN))
                .icon(MaterialDesignE.EYE_OFF_OUTLINE)
                .shortcuts(Shortcut.shift(KeyCode.H))
                .enabledWhen(edits::hasObjects);
        flags.add("arrange.clearFlags", "Unlock and show all", groups::clearFlags)
                .icon(MaterialDesignE.EYE_OUTLINE)
                .enabledWhen(groups::hasFlagged);
    }
}
