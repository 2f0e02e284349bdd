package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.function.BooleanSupplier;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.context.EditorContext;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.PackDetailsDialog;
import waggle.editor.dialog.WelcomeDialog;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.Prompts;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.PackProject;

/** The File and Pack menus. */
final class FileActions {
    private FileActions() {}

    static void defineFile(ActionRegistry actions, EditorContext context, DialogLayer dialogs, Runnable quit) {
        DocumentFile session = context.session;
        ActionGroup start = actions.group("File");
        start.add("New level", () -> context.begin(LevelTemplates.blank()))
                .icon(MaterialDesignF.FILE_PLUS_OUTLINE)
                .keys(ctrl(N));
        start.add("New random board", () -> context.begin(LevelTemplates.random()))
                .icon(MaterialDesignD.DICE_5_OUTLINE);
        start.add("New from the example", () -> context.begin(LevelTemplates.example()))
                .icon(MaterialDesignB.BEE_FLOWER);

        ActionGroup open = actions.group("File");
        open.add(
                        "Open level…",
                        () -> context.prompts.chooseFile(
                                "Open level", Prompts.FileType.LEVEL, session.folder(), context::open))
                .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
                .keys(ctrl(O));
        open.add("Open recent…", () -> WelcomeDialog.showRecent(dialogs, context))
                .icon(MaterialDesignH.HISTORY)
                .keys(ctrl(R))
                .when(() -> !context.settings.get().recent().isEmpty());

        ActionGroup save = actions.group("File");
        save.add("Save", () -> session.save(() -> {}))
                .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
                .keys(ctrl(S));
        save.add("Save as…", () -> session.saveAs(() -> {}))
                .icon(MaterialDesignC.CONTENT_SAVE_EDIT_OUTLINE)
                .keys(ctrlShift(S));

        actions.group("File")
                .add("Quit", quit)
                .icon(MaterialDesignE.EXIT_TO_APP)
                .keys(ctrl(Q));
    }

    static void definePack(ActionRegistry actions, EditorContext context, DialogLayer dialogs) {
        PackProject pack = context.pack;
        BooleanSupplier isOpen = () -> pack.info().isPresent();
        BooleanSupplier hasChoice = () -> pack.chosenIndex() >= 0;
        BooleanSupplier hasEarlier = () -> pack.chosenIndex() > 0;
        BooleanSupplier hasLater = () ->
                hasChoice.getAsBoolean() && pack.chosenIndex() < pack.sources().size() - 1;

        ActionGroup whole = actions.group("Pack");
        whole.add("New pack…", pack::chooseNew).icon(MaterialDesignF.FOLDER_PLUS_OUTLINE);
        whole.add("Open pack…", () -> context.prompts.chooseFolder("Open a pack's folder", context::open))
                .icon(MaterialDesignP.PACKAGE_VARIANT)
                .keys(ctrlShift(O));
        whole.add(
                        "Pack details…",
                        () -> pack.info().ifPresent(info -> PackDetailsDialog.show(dialogs, info, pack::describe)))
                .icon(MaterialDesignC.CARD_TEXT_OUTLINE)
                .when(isOpen);

        ActionGroup levels = actions.group("Pack");
        levels.add("Add level…", context.packLevels::add)
                .icon(MaterialDesignP.PLUS)
                .keys(ctrlShift(N))
                .when(isOpen);
        levels.add("Add the open level", pack::adoptOpenLevel)
                .icon(MaterialDesignF.FILE_IMPORT_OUTLINE)
                .when(() -> isOpen.getAsBoolean() && !pack.holdsOpenLevel());
        levels.add("Duplicate level", context.packLevels::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .when(hasChoice);
        levels.add("Rename level…", context.packLevels::rename)
                .icon(MaterialDesignP.PENCIL_OUTLINE)
                .keys(plain(F2))
                .when(hasChoice);
        levels.add("Move level up", () -> context.packLevels.move(pack.chosenIndex(), pack.chosenIndex() - 1))
                .icon(MaterialDesignA.ARROW_UP)
                .when(hasEarlier);
        levels.add("Move level down", () -> context.packLevels.move(pack.chosenIndex(), pack.chosenIndex() + 1))
                .icon(MaterialDesignA.ARROW_DOWN)
                .when(hasLater);
        levels.add("Remove level…", context.packLevels::remove)
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .when(hasChoice);

        ActionGroup browse = actions.group("Pack");
        browse.add("Previous level", () -> pack.openLevel(pack.sources().get(pack.chosenIndex() - 1)))
                .keys(ctrl(PAGE_UP))
                .when(hasEarlier);
        browse.add("Next level", () -> pack.openLevel(pack.sources().get(pack.chosenIndex() + 1)))
                .keys(ctrl(PAGE_DOWN))
                .when(hasLater);

        actions.group("Pack")
                .add("Export pack", context.export::start)
                .icon(MaterialDesignP.PACKAGE_UP)
                .keys(ctrl(E))
                .when(() -> !context.export.isRunning());
    }
}
