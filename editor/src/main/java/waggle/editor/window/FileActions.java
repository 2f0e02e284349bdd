package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.kordamp.ikonli.materialdesign2.MaterialDesignO;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.context.LevelOpener;
import waggle.editor.dialog.DialogLayer;
import waggle.editor.dialog.WelcomeDialog;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.PackProject;
import waggle.editor.pack.WebExport;
import waggle.editor.settings.PreferencesStore;

/** The File menu. */
final class FileActions {

    private FileActions() {}

    static void define(
            ActionRegistry actions,
            LevelOpener opener,
            DocumentFile documentFile,
            LevelTabs tabs,
            LevelSaver saver,
            PackProject pack,
            WebExport webExport,
            PreferencesStore preferencesStore,
            Prompts prompts,
            DialogLayer dialogs,
            Runnable quit) {
        ActionGroup start = actions.group(EditorMenu.FILE);
        start.add("file.new", "New level", () -> opener.openNew(LevelTemplates.blank()))
                .icon(MaterialDesignF.FILE_PLUS_OUTLINE)
                .shortcuts(ctrl(N));
        start.add("file.newRandom", "New random board", () -> opener.openNew(LevelTemplates.random()))
                .icon(MaterialDesignD.DICE_5_OUTLINE);
        start.add("file.newExample", "New from the example", () -> opener.openNew(LevelTemplates.example()))
                .icon(MaterialDesignB.BEE_FLOWER);

        ActionGroup open = actions.group(EditorMenu.FILE);
        open.add(
                        "file.open",
                        "Open level…",
                        () -> prompts.chooseFile(
                                "Open level", Prompts.FileType.LEVEL, documentFile.folder(), opener::open))
                .icon(MaterialDesignF.FOLDER_OPEN_OUTLINE)
                .shortcuts(ctrl(O));
        open.add("file.openRecent", "Open recent…", () -> WelcomeDialog.showRecent(dialogs, opener))
                .icon(MaterialDesignH.HISTORY)
                .shortcuts(ctrl(R))
                .enabledWhen(() -> !preferencesStore.get().recent().isEmpty());

        ActionGroup save = actions.group(EditorMenu.FILE);
        save.add("file.save", "Save", () -> documentFile.save(() -> {}))
                .icon(MaterialDesignC.CONTENT_SAVE_OUTLINE)
                .shortcuts(ctrl(S))
                .enabledWhen(() -> !pack.isOverviewShown());
        save.add("file.saveAs", "Save as…", () -> documentFile.saveAs(() -> {}))
                .icon(MaterialDesignC.CONTENT_SAVE_EDIT_OUTLINE)
                .shortcuts(ctrlShift(S))
                .enabledWhen(() -> !pack.isOverviewShown());
        save.add("file.saveAll", "Save all", () -> saver.saveAll(tabs.all(), () -> {}))
                .icon(MaterialDesignC.CONTENT_SAVE_ALL_OUTLINE)
                .shortcuts(ctrlShift(KeyCode.L))
                .enabledWhen(() -> tabs.all().stream().anyMatch(LevelTab::isDirty));

        ActionGroup web = actions.group(EditorMenu.FILE);
        web.add("file.previewInBrowser", "Preview in a browser", webExport::preview)
                .icon(MaterialDesignO.OPEN_IN_NEW)
                .enabledWhen(() -> !webExport.isBusy());
        web.add("file.exportForWeb", "Export for the web…", webExport::start)
                .icon(MaterialDesignS.SHARE_VARIANT)
                .enabledWhen(() -> !webExport.isBusy());
        ActionGroup tabGroup = actions.group(EditorMenu.FILE);
        tabGroup.add("file.nextTab", "Next tab", () -> pack.cycleTabs(1)).shortcuts(ctrl(KeyCode.TAB));
        tabGroup.add("file.previousTab", "Previous tab", () -> pack.cycleTabs(-1))
                .shortcuts(ctrlShift(KeyCode.TAB));
        tabGroup.add("file.closeTab", "Close tab", () -> {
                    if (pack.isOverviewShown()) {
                        tabs.select(tabs.current());
                    } else {
                        saver.close(List.of(tabs.current()));
                    }
                })
                .icon(MaterialDesignC.CLOSE)
                .shortcuts(ctrl(KeyCode.W));

        actions.group(EditorMenu.FILE)
                .add("file.quit", "Quit", quit)
                .icon(MaterialDesignE.EXIT_TO_APP)
                .shortcuts(ctrl(Q));
    }
}
