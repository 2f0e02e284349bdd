package waggle.editor.canvas;

import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.ToolPreview;
import waggle.editor.tool.Viewport;
import waggle.editor.tool.manager.ToolManager;
import waggle.editor.tool.select.SelectTool;
import waggle.game.system.DesktopPlatform;

/** Turns the board's mouse and key events into panning, zooming and input for the active tool. */
public final class CanvasInput {
    /** The zoom factor for one pixel of scrolling. */
    private static final double WHEEL_ZOOM = 1.0045;

    private final Region board;
    private final Viewport viewport;
    private final ToolManager toolManager;
    private final ContextMenu menu;
    private final ScrollGestures scrollGestures = new ScrollGestures(!DesktopPlatform.isMac());
    private final EdgeScroller edgeScroller;
    private boolean spaceHeld;
    private @Nullable Point2D panningFrom;

    private CanvasInput(Region board, Document document, Viewport viewport, ToolManager toolManager, ContextMenu menu) {
        this.board = board;
        this.viewport = viewport;
        this.toolManager = toolManager;
        this.menu = menu;
        edgeScroller = new EdgeScroller(
                viewport,
                () -> ObjectGeometry.board(document.level()),
                () -> toolManager.isDragging() && panningFrom == null,
                drag -> toolManager.drag(pointer(drag)));
    }

    public static void install(
            Scene scene,
            Region board,
            Document document,
            Viewport viewport,
            ToolManager toolManager,
            ContextMenu menu) {
        CanvasInput input = new CanvasInput(board, document, viewport, toolManager, menu);
        board.setOnMousePressed(input::press);
        board.setOnMouseDragged(input::drag);
        board.setOnMouseReleased(input::release);
        board.setOnMouseMoved(move -> toolManager.hover(input.pointer(move)));
        board.setOnMouseExited(exit -> toolManager.hover(null));
        board.setOnMouseDragOver(drag -> toolManager.hover(input.pointer(drag)));
        board.setOnMouseDragReleased(input::drop);
        board.addEventHandler(ScrollEvent.ANY, input::scroll);
        board.setOnZoom(pinch -> viewport.zoomAt(pinch.getZoomFactor(), pinch.getX(), pinch.getY()));
        toolManager.changed().listen(input::showCursor);
        // Space pans wherever the focus is, as long as the pointer is on the board and nothing is being typed.
        scene.addEventFilter(KeyEvent.ANY, key -> {
            boolean typing = key.getTarget() instanceof TextInputControl;
            if (key.getCode() == KeyCode.SPACE
                    && (input.spaceHeld || (!typing && (board.isHover() || board.isFocused())))) {
                input.holdSpace(key.getEventType().equals(KeyEvent.KEY_PRESSED));
                key.consume();
            } else if (key.getCode() == KeyCode.ALT && board.isHover()) {
                // Alt is a modifier for clicks on the board, and must not open the menus.
                key.consume();
            }
        });
        board.focusedProperty().addListener((focus, was, focused) -> input.holdSpace(input.spaceHeld && focused));
        board.setOnKeyPressed(press -> {
            if (press.getCode() == KeyCode.ENTER) {
                toolManager.confirm();
            }
        });
    }

    private void press(MouseEvent press) {
        menu.hide();
        // Taking the focus commits any field being edited, before the selection changes.
        board.requestFocus();
        if (press.getButton() == MouseButton.MIDDLE || spaceHeld) {
            panningFrom = new Point2D(press.getX(), press.getY());
            showCursor();
        } else if (press.getButton() == MouseButton.PRIMARY && !press.isPopupTrigger()) {
            // On macOS, Ctrl+click is a popup trigger and acts as a right click.
            toolManager.press(pointer(press));
        } else if (toolManager.isDragging() || !toolManager.isUsing(SelectTool.TYPE)) {
            toolManager.escape();
        } else {
            toolManager.selectUnder(pointer(press));
            menu.show(board, press.getScreenX() + 2, press.getScreenY() + 2);
        }
    }

    private void drag(MouseEvent drag) {
        if (panningFrom == null) {
            toolManager.drag(pointer(drag));
            edgeScroller.follow(drag);
        } else {
            viewport.pan(drag.getX() - panningFrom.getX(), drag.getY() - panningFrom.getY());
            panningFrom = new Point2D(drag.getX(), drag.getY());
        }
    }

    private void release(MouseEvent release) {
        if (release.getButton() == MouseButton.PRIMARY) {
            // When GTK is busy it drops the last moves of a drag, so only the release tells where the drag ended.
            PointerState end = pointer(release);
            if (panningFrom == null && !toolManager.pointer().equals(Optional.of(end.at()))) {
                toolManager.drag(end);
            }
            toolManager.release();
        }
        panningFrom = null;
        showCursor();
    }

    /** Handles the drop of a tile that was dragged from the palette. */
    private void drop(MouseDragEvent drop) {
        if (drop.getGestureSource() instanceof Button) {
            toolManager.drop(pointer(drop));
        }
    }

    private void scroll(ScrollEvent scroll) {
        double outputScale = board.getScene().getWindow().getOutputScaleY();
        if (scrollGestures.zooms(scroll, outputScale, System.nanoTime())) {
            viewport.zoomAt(Math.pow(WHEEL_ZOOM, scroll.getDeltaY()), scroll.getX(), scroll.getY());
        } else {
            viewport.pan(scroll.getDeltaX(), scroll.getDeltaY());
        }
    }

    private void holdSpace(boolean held) {
        spaceHeld = held;
        showCursor();
    }

    private void showCursor() {
        ToolPreview preview = toolManager.preview();
        if (panningFrom != null || spaceHeld) {
            board.setCursor(panningFrom == null ? Cursor.OPEN_HAND : Cursor.CLOSED_HAND);
        } else if (!toolManager.isUsing(SelectTool.TYPE)) {
            board.setCursor(Cursor.CROSSHAIR);
        } else {
            board.setCursor(preview.hoveredHandle().isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        }
    }

    private PointerState pointer(MouseEvent event) {
        return new PointerState(
                viewport.toBoard(event.getX(), event.getY()),
                event.isShiftDown(),
                event.isShortcutDown(),
                event.isAltDown(),
                event.getClickCount());
    }
}
