package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.action.EditorMenu;
import waggle.editor.action.Shortcut;
import waggle.editor.context.ClipboardService;
import waggle.editor.context.StampService;
import waggle.editor.document.Document;
import waggle.editor.document.PathEdits;
import waggle.editor.document.SelectionEdits;
import waggle.editor.pack.UndoRouter;
import waggle.editor.tool.manager.PathCommands;
import waggle.editor.tool.manager.ToolManager;

/** The Edit menu. */
final class EditActions {

    private EditActions() {}

    static void define(
            ActionRegistry actions,
            Document document,
            UndoRouter undo,
            SelectionEdits edits,
            ToolManager toolManager,
            ClipboardService clipboard,
            StampService stampService) {
        Consumer<String> toClipboard =
                text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        Consumer<Boolean> paste = inPlace ->
                clipboard.paste(Objects.toString(Clipboard.getSystemClipboard().getString(), ""), inPlace);

        ActionGroup history = actions.group(EditorMenu.EDIT);
        history.add("edit.undo", "Undo", undo::undo)
                .icon(MaterialDesignU.UNDO)
                .shortcuts(ctrl(Z))
                .enabledWhen(undo::canUndo);
        history.add("edit.redo", "Redo", undo::redo)
                .icon(MaterialDesignR.REDO)
                .shortcuts(ctrl(Y), ctrlShift(Z))
                .enabledWhen(undo::canRedo);

        ActionGroup clipboardGroup = actions.group(EditorMenu.EDIT);
        clipboardGroup
                .add("edit.cut", "Cut", () -> toClipboard.accept(clipboard.cut()))
                .icon(MaterialDesignC.CONTENT_CUT)
                .shortcuts(ctrl(X))
                .enabledWhen(edits::hasObjects);
        clipboardGroup
                .add("edit.copy", "Copy", () -> toClipboard.accept(clipboard.copy()))
                .icon(MaterialDesignC.CONTENT_COPY)
                .shortcuts(ctrl(C))
                .enabledWhen(edits::hasObjects);
        clipboardGroup
                .add("edit.paste", "Paste", () -> paste.accept(false))
                .icon(MaterialDesignC.CONTENT_PASTE)
                .shortcuts(ctrl(V));
        clipboardGroup
                .add("edit.pasteInPlace", "Paste in place", () -> paste.accept(true))
                .shortcuts(ctrlShift(V));
        clipboardGroup
                .add("edit.duplicate", "Duplicate", clipboard::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .shortcuts(ctrl(D))
                .enabledWhen(edits::hasObjects);
        clipboardGroup
                .add("edit.delete", "Delete", toolManager.paths()::delete)
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .shortcuts(plain(DELETE), plain(BACK_SPACE))
                .enabledWhen(toolManager.paths()::canDelete);
        clipboardGroup
                .add("edit.saveStamp", "Keep as a stamp…", stampService::saveStamp)
                .icon(MaterialDesignS.STAMPER)
                .shortcuts(ctrl(K))
                .enabledWhen(edits::hasObjects);

        ActionGroup select = actions.group(EditorMenu.EDIT);
        select.add("edit.selectAll", "Select all", edits::selectAll)
                .icon(MaterialDesignS.SELECT_ALL)
                .shortcuts(ctrl(A));
        select.add("edit.selectNone", "Select none", () -> document.select(List.of()))
                .shortcuts(ctrlShift(A))
                .enabledWhen(() -> !document.selection().isEmpty());
        select.add("edit.selectSameKind", "Select the same kind", edits::selectSameKind)
                .shortcuts(ctrlShift(K))
                .enabledWhen(edits::hasObjects);
        select.add("edit.selectBeneath", "Select what lies beneath", toolManager::selectBeneath)
                .shortcuts(plain(U))
                .enabledWhen(() -> !document.selection().isEmpty());
        select.add("edit.invertSelection", "Invert selection", edits::invertSelection)
                .shortcuts(ctrl(I));

        definePathActions(actions, new PathEdits(document), toolManager.paths());
    }

    private static void definePathActions(ActionRegistry actions, PathEdits paths, PathCommands commands) {
        ActionGroup path = actions.submenu(EditorMenu.EDIT, "edit.path", "Path");
        path.add("edit.curvePath", "Curved path", commands::toggleCurve)
                .icon(MaterialDesignV.VECTOR_CURVE)
                .shortcuts(plain(C))
                .enabledWhen(commands::canCurve)
                .checkedWhen(commands::isCurved);
        path.add("edit.loopPath", "Closed path", commands::toggleLoop)
                .icon(MaterialDesignS.SYNC)
                .shortcuts(plain(O))
                .enabledWhen(commands::canLoop)
                .checkedWhen(commands::isLoop);
        path.add("edit.extendPath", "Extend path", commands::extend)
                .icon(MaterialDesignV.VECTOR_POLYLINE_PLUS)
                .shortcuts(Shortcut.shift(KeyCode.E))
                .enabledWhen(commands::canExtend);
        path.add("edit.splitPath", "Split path at the point", commands.points()::split)
                .icon(MaterialDesignC.CALL_SPLIT)
                .shortcuts(Shortcut.shift(KeyCode.S))
                .enabledWhen(commands.points()::canSplit);
        path.add("edit.joinPaths", "Join two paths", paths::join)
                .icon(MaterialDesignC.CALL_MERGE)
                .shortcuts(Shortcut.shift(KeyCode.J))
                .enabledWhen(paths::canJoin);
        path.add("edit.reversePath", "Reverse path", () -> {
                    commands.points().clear();
                    paths.reverse();
                })
                .icon(MaterialDesignS.SWAP_HORIZONTAL)
                .enabledWhen(paths::hasPaths);
    }
}
