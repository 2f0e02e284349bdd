package waggle.game.play.hud;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.transform.Rotate;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.MenuImages;
import waggle.game.input.GameAction;
import waggle.game.ui.ArtView;
import waggle.game.ui.ControlPrompts;
import waggle.game.ui.NodeCache;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Hive;
import waggle.levels.model.Point;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;
import waggle.levels.play.Headings;
import waggle.levels.play.HudValues;

/**
 * The aids for a board that scrolls: a minimap, an overview of the board, and an arrow to the hive when it is off
 * screen.
 */
final class NavigationOverlay {
    /** The arrow keeps this far from the window's edges, and from the status bar. */
    private static final double ARROW_INSET = 52;

    private static final double BAR_HEIGHT = 56;
    /** The minimap's opacity while the bee is within {@link #FADE_DISTANCE} pixels of it. */
    private static final double FADED_OPACITY = 0.3;

    private static final double FADE_DISTANCE = 50;

    private final ScaledLayer layer;
    private final Attempt attempt;
    private final Camera camera;
    private final HudMinimap minimap;
    private final HudMinimap wholeBoard;
    private final Node overview;
    private final Node arrow;
    private final Group tip;
    private double overviewSecondsLeft = HudValues.OVERVIEW_SECONDS;

    NavigationOverlay(
            ScaledLayer layer,
            ObservableValue<Display> display,
            Attempt attempt,
            Camera camera,
            BoardArt art,
            ControlPrompts prompts) {
        this.layer = layer;
        this.attempt = attempt;
        this.camera = camera;
        var point = new Polygon(42, 0, 24, -14, 24, 14);
        point.setFill(UiTheme.YELLOW);
        point.setStroke(UiTheme.DARK_BROWN);
        point.setStrokeWidth(3);
        point.setStrokeLineJoin(StrokeLineJoin.ROUND);
        tip = new Group(point);
        var badge = new StackPane(ArtView.icon(display, 40, MenuImages::hive));
        UiTheme.styled(badge, "panel", "round");
        UiTheme.sized(badge, 52, 52).relocate(-26, -26);
        arrow = new Group(tip, NodeCache.cached(badge));
        arrow.setId("hive-arrow");
        arrow.setManaged(false);
        arrow.setMouseTransparent(true);
        layer.getChildren().add(arrow);

        minimap = new HudMinimap(display, attempt, art, 200, 130);
        minimap.setId("minimap");
        minimap.setCursor(Cursor.HAND);
        layer.addAligned(minimap, Pos.TOP_RIGHT, new Insets(66, 14, 0, 0));
        wholeBoard = new HudMinimap(display, attempt, art, 1120, 450);
        Node caption = UiTheme.row(
                8,
                UiTheme.text("Hold", 17),
                prompts.cap(GameAction.MAP),
                prompts.byDevice(
                        () -> UiTheme.text("or the minimap to see the whole board", 17),
                        family -> UiTheme.text("to see the whole board", 17)));
        VBox card = UiTheme.card(8, wholeBoard, caption);
        card.setPadding(new Insets(14, 14, 14, 14));
        overview = card;
        overview.setMouseTransparent(true);
        layer.addAligned(overview, Pos.CENTER, new Insets(0, 0, 30, 0));
    }

    void dismissOverview() {
        overviewSecondsLeft = 0;
    }

    void update(double seconds, boolean mapKeyHeld) {
        overviewSecondsLeft = attempt.isAiming() ? overviewSecondsLeft - seconds : 0;
        overview.setVisible(overviewSecondsLeft > 0 || mapKeyHeld || minimap.isPressed());
        minimap.update(camera);
        minimap.setOpacity(isBeeUnder(minimap) ? FADED_OPACITY : 1);
        if (overview.isVisible()) {
            wholeBoard.update(camera);
        }
        Hive hive = attempt.level().hive();
        arrow.setVisible(!camera.isVisible(hive.x(), hive.y(), hive.radius() / 2));
        if (arrow.isVisible()) {
            Point middle = camera.view().centre();
            pointAlong(hive.x() - middle.x(), hive.y() - middle.y());
        }
    }

    private boolean isBeeUnder(Node node) {
        var visible = camera.view();
        double scale = layer.getWidth() / visible.width();
        double x = (attempt.beeX() - visible.left()) * scale;
        double y = (attempt.beeY() - visible.top()) * scale;
        return node.getBoundsInParent()
                .intersects(x - FADE_DISTANCE, y - FADE_DISTANCE, 2 * FADE_DISTANCE, 2 * FADE_DISTANCE);
    }

    private void pointAlong(double dx, double dy) {
        double halfWidth = layer.getWidth() / 2;
        double halfHeight = (layer.getHeight() - BAR_HEIGHT) / 2;
        double reach = Math.min((halfWidth - ARROW_INSET) / Math.abs(dx), (halfHeight - ARROW_INSET) / Math.abs(dy));
        arrow.setTranslateX(Math.rint(halfWidth + dx * reach));
        arrow.setTranslateY(Math.rint(BAR_HEIGHT + halfHeight + dy * reach));
        tip.getTransforms().setAll(new Rotate(Headings.of(dx, dy)));
    }
}
