package waggle.game.hud;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import waggle.game.art.BoardArt;
import waggle.game.fxgl.Display;
import waggle.game.gameplay.Attempt;
import waggle.game.gameplay.Camera;
import waggle.game.ui.ArtView;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Level;

/** The whole board in small, with the bee and the camera's view marked on it. */
final class HudMinimap extends Pane {
    private static final double RIM = 4;

    private final Attempt attempt;
    private final double scale;
    private final Circle bee = new Circle(5, UiTheme.YELLOW);
    private final Rectangle view = new Rectangle();

    HudMinimap(ObservableValue<Display> display, Attempt attempt, BoardArt art, double widest, double tallest) {
        this.attempt = attempt;
        Level level = attempt.level();
        scale = Math.min(widest / level.width(), tallest / level.height());
        double width = 2 * Math.ceil(level.width() * scale / 2);
        double height = 2 * Math.ceil(level.height() * scale / 2);
        ArtView picture = ArtView.of(display, width, height, art::thumbnail);
        picture.relocate(RIM, RIM);
        bee.setStroke(UiTheme.DARK_BROWN);
        bee.setStrokeWidth(2);
        view.setFill(null);
        view.setStroke(Color.WHITE);
        view.setStrokeWidth(2);
        getChildren().addAll(picture, view, bee);
        setBackground(UiTheme.flatBackground(UiTheme.DARK_BROWN, 2 * RIM));
        UiTheme.sized(this, width + 2 * RIM, height + 2 * RIM);
        view.setManaged(false);
        bee.setManaged(false);
    }

    void update(Camera camera) {
        var seen = camera.view();
        Level level = attempt.level();
        double left = Math.max(0, seen.left());
        double top = Math.max(0, seen.top());
        view.setX(RIM + Math.rint(left * scale));
        view.setY(RIM + Math.rint(top * scale));
        view.setWidth(Math.rint((Math.min(level.width(), seen.right()) - left) * scale));
        view.setHeight(Math.rint((Math.min(level.height(), seen.bottom()) - top) * scale));
        bee.setTranslateX(RIM + attempt.beeX() * scale);
        bee.setTranslateY(RIM + attempt.beeY() * scale);
    }
}
