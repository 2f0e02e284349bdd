package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.Set;
import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.context.LevelOpener;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.PackDetailsDialog;
import waggle.editor.file.AssetImport;
import waggle.editor.file.Prompts;
import waggle.editor.pack.PackExport;
import waggle.editor.pack.PackLevelEdits;
import waggle.editor.pack.PackProject;
import waggle.editor.pack.PackPublisher;

/** The Pack menu. */
final class PackActions {

    private PackActions() {}

    static void define(
            ActionRegistry actions,
            PackProject pack,
            PackLevelEdits packLevels,
            PackExport export,
            PackPublisher publisher,
            LevelOpener opener,
            Prompts prompts,
            AssetImport assets,
            DialogLayer dialogs) {
        BooleanSupplier isOpen = () -> pack.info().isPresent();
        BooleanSupplier hasSelection = () -> pack.selectedIndex() >= 0;
        BooleanSupplier hasPrevious = () -> pack.selectedIndex() > 0;
        BooleanSupplier hasNext = () -> hasSelection.getAsBoolean()
                && pack.selectedIndex() < pack.sources().size() - 1;

        ActionGroup packGroup = actions.group(EditorMenu.PACK);
        packGroup.add("pack.new", "New pack…", packLevels::chooseNewPack).icon(MaterialDesignF.FOLDER_PLUS_OUTLINE);
        packGroup
                .add("pack.open", "Open pack…", () -> prompts.chooseFolder("Open a pack's folder", opener::open))
                .icon(MaterialDesignP.PACKAGE_VARIANT)
                .shortcuts(ctrlShift(O));
        packGroup
                .add(
                        "pack.details",
                        "Pack details…",
                        () -> pack.info()
                                .ifPresent(info -> PackDetailsDialog.show(
                                        dialogs,
                                        info,
                                        answer -> pack.path().ifPresent(folder -> assets.chooseCover(folder, answer)),
                                        packLevels::saveDetails)))
                .icon(MaterialDesignC.CARD_TEXT_OUTLINE)
                .enabledWhen(isOpen);
        packGroup
                .add("pack.overview", "Pack overview", pack::showOverview)
                .icon(MaterialDesignV.VIEW_GRID_OUTLINE)
                .shortcuts(ctrl(KeyCode.P))
                .enabledWhen(() -> pack.path().isPresent());
        packGroup
                .add("pack.close", "Close pack", pack::close)
                .icon(MaterialDesignC.CLOSE)
                .enabledWhen(() -> pack.path().isPresent());

        ActionGroup levels = actions.group(EditorMenu.PACK);
        levels.add("pack.addLevel", "Add level…", packLevels::add)
                .icon(MaterialDesignP.PLUS)
                .shortcuts(ctrlShift(N))
                .enabledWhen(isOpen);
        levels.add("pack.addOpenLevel", "Add the open level", () -> packLevels.addOpenLevel(() -> {}))
                .icon(MaterialDesignF.FILE_IMPORT_OUTLINE)
                .enabledWhen(() -> isOpen.getAsBoolean() && !pack.containsOpenLevel() && !pack.isOverviewShown());
        levels.add("pack.duplicateLevel", "Duplicate level", packLevels::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .enabledWhen(hasSelection);
        levels.add("pack.renameLevel", "Rename level…", packLevels::rename)
                .icon(MaterialDesignP.PENCIL_OUTLINE)
                .shortcuts(plain(F2))
                .enabledWhen(hasSelection);
        levels.add(
                        "pack.moveLevelUp",
                        "Move level earlier",
                        () -> packLevels.move(pack.selectedIndex(), pack.selectedIndex() - 1))
                .icon(MaterialDesignA.ARROW_LEFT)
                .enabledWhen(hasPrevious);
        levels.add(
                        "pack.moveLevelDown",
                        "Move level later",
                        () -> packLevels.move(pack.selectedIndex(), pack.selectedIndex() + 1))
                .icon(MaterialDesignA.ARROW_RIGHT)
                .enabledWhen(hasNext);
        levels.add("pack.removeLevel", "Remove level", packLevels::remove)
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .enabledWhen(hasSelection);

        ActionGroup browse = actions.group(EditorMenu.PACK);
        browse.add("pack.previousLevel", "Previous level", () -> pack.step(-1))
                .shortcuts(ctrl(PAGE_UP))
                .enabledWhen(hasPrevious);
        browse.add("pack.nextLevel", "Next level", () -> pack.step(1))
                .shortcuts(ctrl(PAGE_DOWN))
                .enabledWhen(hasNext);

        ActionGroup share = actions.group(EditorMenu.PACK);
        share.add("pack.export", "Export pack", export::start)
                .icon(MaterialDesignP.PACKAGE_UP)
                .shortcuts(ctrl(E))
                .enabledWhen(() -> !export.isRunning());
        share.add("pack.publish", "Publish…", publisher::start)
                .icon(MaterialDesignW.WEB)
                .shortcuts(ctrlShift(E))
                .enabledWhen(() -> !export.isRunning());
    }

    /**
     * The overview hides the level, so actions that would edit the level unseen are disabled. Call it once all actions
     * are defined.
     */
    static void disableLevelActionsInOverview(ActionRegistry actions, PackProject pack) {
        Set<EditorMenu> keptMenus = Set.of(EditorMenu.FILE, EditorMenu.PACK, EditorMenu.HELP);
        Set<String> keptActions = Set.of("edit.undo", "edit.redo", "view.dark");
        actions.all().stream()
                .filter(action -> !keptMenus.contains(actions.menuOf(action)) && !keptActions.contains(action.id()))
                .forEach(action -> action.alsoEnabledWhen(() -> !pack.isOverviewShown()));
    }
}
