package waggle.game.play.hud;

import java.util.BitSet;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import waggle.game.art.board.BoardArt;
import waggle.game.ui.ArtView;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Level;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;

/** A small map of the whole board, with the bee and the camera's view marked on it. */
final class HudMinimap extends Pane {
    private static final double BORDER = 4;

    private final Attempt attempt;
    private final double scale;
    private final Circle bee = new Circle(5, UiTheme.YELLOW);
    private final Rectangle view = new Rectangle();

    private final BoardArt art;
    private final ArtView thumbnail;
    /** This is volatile because the painting thread reads it. */
    private volatile BoardArt shownArt;

    private BitSet shownChanges;

    HudMinimap(ObservableValue<Display> display, Attempt attempt, BoardArt art, double maxWidth, double maxHeight) {
        this.attempt = attempt;
        Level level = attempt.level();
        scale = Math.min(maxWidth / level.width(), maxHeight / level.height());
        double width = 2 * Math.ceil(level.width() * scale / 2);
        double height = 2 * Math.ceil(level.height() * scale / 2);
        this.art = art;
        shownArt = art;
        shownChanges = attempt.board().at(null).changes();
        thumbnail = ArtView.of(display, width, height, (across, down) -> shownArt.thumbnail(across, down));
        thumbnail.relocate(BORDER, BORDER);
        bee.setStroke(UiTheme.DARK_BROWN);
        bee.setStrokeWidth(2);
        view.setFill(null);
        view.setStroke(Color.WHITE);
        view.setStrokeWidth(2);
        getChildren().addAll(thumbnail, view, bee);
        setBackground(UiTheme.flatBackground(UiTheme.DARK_BROWN, 2 * BORDER));
        UiTheme.sized(this, width + 2 * BORDER, height + 2 * BORDER);
        view.setManaged(false);
        bee.setManaged(false);
    }

    void update(Camera camera) {
        BitSet changes = attempt.board().changes();
        if (!changes.equals(shownChanges)) {
            shownChanges = changes;
            shownArt = art.at(attempt.board());
            thumbnail.repaint();
        }
        var visible = camera.view();
        Level level = attempt.level();
        double left = Math.max(0, visible.left());
        double top = Math.max(0, visible.top());
        view.setX(BORDER + Math.rint(left * scale));
        view.setY(BORDER + Math.rint(top * scale));
        view.setWidth(Math.rint((Math.min(level.width(), visible.right()) - left) * scale));
        view.setHeight(Math.rint((Math.min(level.height(), visible.bottom()) - top) * scale));
        bee.setTranslateX(BORDER + attempt.beeX() * scale);
        bee.setTranslateY(BORDER + attempt.beeY() * scale);
    }
}
