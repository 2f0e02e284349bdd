package waggle.editor.window;

import static javafx.scene.input.KeyCode.*;
import static waggle.editor.action.Shortcut.*;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import waggle.editor.action.ActionGroup;
import waggle.editor.action.ActionRegistry;
import waggle.editor.context.ClipboardService;
import waggle.editor.context.EditorContext;
import waggle.editor.document.Document;
import waggle.editor.document.SelectionEdits;
import waggle.editor.operation.AlignmentEdge;
import waggle.editor.operation.ZOrderChange;

/** The Edit and Arrange menus. */
final class EditActions {
    private EditActions() {}

    static void defineEdit(ActionRegistry actions, EditorContext context) {
        Document document = context.document;
        SelectionEdits edits = context.edits;
        ClipboardService clippings = new ClipboardService(context);
        Runnable copy =
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, clippings.copy()));
        Consumer<Boolean> paste = inPlace ->
                clippings.paste(Objects.toString(Clipboard.getSystemClipboard().getString(), ""), inPlace);

        ActionGroup history = actions.group("Edit");
        history.add("Undo", document::undo)
                .icon(MaterialDesignU.UNDO)
                .keys(ctrl(Z))
                .when(document.history()::canUndo);
        history.add("Redo", document::redo)
                .icon(MaterialDesignR.REDO)
                .keys(ctrl(Y), ctrlShift(Z))
                .when(document.history()::canRedo);

        ActionGroup clipboard = actions.group("Edit");
        clipboard
                .add("Cut", () -> {
                    copy.run();
                    edits.delete("Cut");
                })
                .icon(MaterialDesignC.CONTENT_CUT)
                .keys(ctrl(X))
                .when(edits::hasObjects);
        clipboard
                .add("Copy", copy)
                .icon(MaterialDesignC.CONTENT_COPY)
                .keys(ctrl(C))
                .when(edits::hasObjects);
        clipboard
                .add("Paste", () -> paste.accept(false))
                .icon(MaterialDesignC.CONTENT_PASTE)
                .keys(ctrl(V));
        clipboard.add("Paste in place", () -> paste.accept(true)).keys(ctrlShift(V));
        clipboard
                .add("Duplicate", clippings::duplicate)
                .icon(MaterialDesignC.CONTENT_DUPLICATE)
                .keys(ctrl(D))
                .when(edits::hasObjects);
        clipboard
                .add("Delete", () -> edits.delete("Delete"))
                .icon(MaterialDesignT.TRASH_CAN_OUTLINE)
                .keys(plain(DELETE), plain(BACK_SPACE))
                .when(edits::hasObjects);
        clipboard
                .add("Keep as a stamp…", clippings::keepStamp)
                .icon(MaterialDesignS.STAMPER)
                .keys(ctrl(K))
                .when(edits::hasObjects);

        ActionGroup select = actions.group("Edit");
        select.add("Select all", edits::selectAll)
                .icon(MaterialDesignS.SELECT_ALL)
                .keys(ctrl(A));
        select.add("Select none", () -> document.select(List.of()))
                .keys(ctrlShift(A))
                .when(() -> !document.selection().isEmpty());
        select.add("Select the same kind", edits::selectSameKind)
                .keys(ctrlShift(K))
                .when(edits::hasObjects);
        select.add("Select what lies beneath", context.toolbox::selectBeneath)
                .keys(plain(U))
                .when(() -> !document.selection().isEmpty());
        select.add("Invert selection", edits::invertSelection).keys(ctrl(I));

        ActionGroup path = actions.group("Edit");
        BooleanSupplier hasWasps = () -> !edits.wasps().isEmpty();
        path.add("Curved path", edits::toggleCurve)
                .icon(MaterialDesignV.VECTOR_CURVE)
                .keys(plain(C))
                .when(hasWasps)
                .showing(edits::areCurved);
        path.add("Looping path", edits::toggleLoop)
                .icon(MaterialDesignS.SYNC)
                .keys(plain(O))
                .when(hasWasps)
                .showing(edits::areLoops);
        path.add("Reverse path", edits::reversePaths)
                .icon(MaterialDesignS.SWAP_HORIZONTAL)
                .when(hasWasps);
    }

    static void defineArrange(ActionRegistry actions, EditorContext context) {
        SelectionEdits edits = context.edits;
        BooleanSupplier any = () -> !context.document.selection().isEmpty();
        BooleanSupplier three = () -> context.document.selection().size() > 2;

        ActionGroup order = actions.group("Arrange");
        order.add("Bring to front", () -> edits.restack(ZOrderChange.TO_FRONT))
                .icon(MaterialDesignA.ARRANGE_BRING_TO_FRONT)
                .keys(plain(HOME))
                .onBoardOnly()
                .when(edits::hasObjects);
        order.add("Bring forward", () -> edits.restack(ZOrderChange.FORWARD))
                .icon(MaterialDesignA.ARRANGE_BRING_FORWARD)
                .keys(plain(PAGE_UP))
                .onBoardOnly()
                .when(edits::hasObjects);
        order.add("Send backward", () -> edits.restack(ZOrderChange.BACKWARD))
                .icon(MaterialDesignA.ARRANGE_SEND_BACKWARD)
                .keys(plain(PAGE_DOWN))
                .onBoardOnly()
                .when(edits::hasObjects);
        order.add("Send to back", () -> edits.restack(ZOrderChange.TO_BACK))
                .icon(MaterialDesignA.ARRANGE_SEND_TO_BACK)
                .keys(plain(END))
                .onBoardOnly()
                .when(edits::hasObjects);

        ActionGroup turn = actions.group("Arrange");
        turn.add("Rotate right", () -> edits.turn(90))
                .icon(MaterialDesignR.ROTATE_RIGHT)
                .keys(plain(Z))
                .when(any);
        turn.add("Rotate left", () -> edits.turn(-90))
                .icon(MaterialDesignR.ROTATE_LEFT)
                .keys(shift(Z))
                .when(any);
        turn.add("Flip horizontally", () -> edits.mirror(true))
                .icon(MaterialDesignF.FLIP_HORIZONTAL)
                .keys(plain(X))
                .when(any);
        turn.add("Flip vertically", () -> edits.mirror(false))
                .icon(MaterialDesignF.FLIP_VERTICAL)
                .keys(plain(Y))
                .when(any);

        ActionGroup align = actions.group("Arrange");
        align.add("Align left", () -> edits.align(AlignmentEdge.LEFT))
                .icon(MaterialDesignA.ALIGN_HORIZONTAL_LEFT)
                .when(any);
        align.add("Align centres", () -> edits.align(AlignmentEdge.CENTRE))
                .icon(MaterialDesignA.ALIGN_HORIZONTAL_CENTER)
                .when(any);
        align.add("Align right", () -> edits.align(AlignmentEdge.RIGHT))
                .icon(MaterialDesignA.ALIGN_HORIZONTAL_RIGHT)
                .when(any);
        align.add("Align top", () -> edits.align(AlignmentEdge.TOP))
                .icon(MaterialDesignA.ALIGN_VERTICAL_TOP)
                .when(any);
        align.add("Align middles", () -> edits.align(AlignmentEdge.MIDDLE))
                .icon(MaterialDesignA.ALIGN_VERTICAL_CENTER)
                .when(any);
        align.add("Align bottom", () -> edits.align(AlignmentEdge.BOTTOM))
                .icon(MaterialDesignA.ALIGN_VERTICAL_BOTTOM)
                .when(any);
        align.add("Distribute horizontally", () -> edits.distribute(AlignmentEdge.CENTRE))
                .icon(MaterialDesignD.DISTRIBUTE_HORIZONTAL_CENTER)
                .when(three);
        align.add("Distribute vertically", () -> edits.distribute(AlignmentEdge.MIDDLE))
                .icon(MaterialDesignD.DISTRIBUTE_VERTICAL_CENTER)
                .when(three);

        ActionGroup nudge = actions.submenu("Arrange", "Nudge");
        for (KeyCode arrow : List.of(LEFT, RIGHT, UP, DOWN)) {
            int dx = arrow == RIGHT ? 1 : arrow == LEFT ? -1 : 0;
            int dy = arrow == DOWN ? 1 : arrow == UP ? -1 : 0;
            String label = "Nudge " + arrow.name().toLowerCase(Locale.ROOT);
            nudge.add(label, () -> edits.nudge(dx, dy))
                    .keys(plain(arrow))
                    .onBoardOnly()
                    .when(any);
            nudge.add(label + " a grid step", () -> {
                        double step = context.settings.get().gridStep();
                        edits.nudge(dx * step, dy * step);
                    })
                    .keys(shift(arrow))
                    .onBoardOnly()
                    .when(any);
        }
    }
}
