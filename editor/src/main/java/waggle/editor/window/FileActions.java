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
import waggle.editor.action.Actions;
import waggle.editor.bench.Workbench;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.PackDetailsDialog;
import waggle.editor.dialog.WelcomeDialog;
import waggle.editor.edit.Templates;
import waggle.editor.file.Prompts;
import waggle.editor.file.Session;
import waggle.editor.pack.PackProject;

/** The File and Pack menus. */
final class FileActions {
    private FileActions() {}

    static void defineFile(Actions actions, Workbench bench, DialogLayer dialogs, Runnable quit) {
        Session session = bench.session;
        ActionGroup start = actions.group("File");
        start.add("New level", () -> bench.begin(Templates.blank()))
                .icon(MaterialDesignF.FILE_PLUS_OUTLINE)
                .keys(ctrl(N));
        start.add("New random board", () -> bench.begin(Templates.random())).icon(MaterialDesignD.DICE_5_OUTLINE);
        start.add("New from the example", () -> bench.begin(Templates.example()))
                .icon(MaterialDesignB.BEE_FLOWER);

        ActionGroup open = actions.group("File");
        open.add(
                        "Open level…",
                        () -> bench.prompts.chooseFile(
                                "Open level", Prompts.FileType.LEVEL, session.folder(), bench::open))
                .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
                .keys(ctrl(O));
        open.add("Open recent…", () -> WelcomeDialog.showRecent(dialogs, bench))
                .icon(MaterialDesignH.HISTORY)
                .keys(ctrl(R))
                .when(() -> !bench.settings.get().recent().isEmpty());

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

    static void definePack(Actions actions, Workbench bench, DialogLayer dialogs) {
        PackProject pack = bench.pack;
        BooleanSupplier isOpen = () -> pack.info().isPresent();
        BooleanSupplier hasChoice = () -> pack.chosenIndex() >= 0;
        BooleanSupplier hasEarlier = () -> pack.chosenIndex() > 0;
        BooleanSupplier hasLater = () ->
                hasChoice.getAsBoolean() && pack.chosenIndex() < pack.sources().size() - 1;

        ActionGroup whole = actions.group("Pack");
        whole.add("New pack…", pack::chooseNew).icon(MaterialDesignF.FOLDER_PLUS_OUTLINE);
        whole.add("Open pack…", () -> bench.prompts.chooseFolder("Open a pack's folder", bench::open))
                .icon(MaterialDesignP.PACKAGE_VARIANT)
                .keys(ctrlShift(O));
        whole.add(
                        "Pack details…",
                        () -> pack.info().ifPresent(info -> PackDetailsDialog.show(dialogs, info, pack::describe)))
                .icon(MaterialDesignC.CARD_TEXT_OUTLINE)
                .when(isOpen);

        ActionGroup levels = actions.group("Pack");
        levels.add("Add level…", bench.packLevels::add)
                .icon(MaterialDesignP.PLUS)
                .keys(ctrlShift(N))
                .when(isOpen);
        levels.add("Add the open level", pack::adoptOpenLevel)
                .icon(MaterialDesignF.FILE_IMPORT_OUTLINE)
                .when(() -> isOpen.getAsBoolean() && !pack.holdsOpenLevel());
        levels.add("Duplicate level", bench.packLevels::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .when(hasChoice);
        levels.add("Rename level…", bench.packLevels::rename)
                .icon(MaterialDesignP.PENCIL_OUTLINE)
                .keys(plain(F2))
                .when(hasChoice);
        levels.add("Move level up", () -> bench.packLevels.move(pack.chosenIndex(), pack.chosenIndex() - 1))
                .icon(MaterialDesignA.ARROW_UP)
                .when(hasEarlier);
        levels.add("Move level down", () -> bench.packLevels.move(pack.chosenIndex(), pack.chosenIndex() + 1))
                .icon(MaterialDesignA.ARROW_DOWN)
                .when(hasLater);
        levels.add("Remove level…", bench.packLevels::remove)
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
                .add("Export pack", bench.export::start)
                .icon(MaterialDesignP.PACKAGE_UP)
                .keys(ctrl(E))
                .when(() -> !bench.export.isRunning());
    }
}
