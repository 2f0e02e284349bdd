package waggle.game.particle;

import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import waggle.game.ui.NodeCache;
import waggle.game.ui.UiTheme;

/** A number or word that floats up from where it was earned, and fades. */
final class RisingText {
    private static final double SECONDS = 1.0;
    private static final double RISE = 56;
    private static final double FADE_FROM = 0.65;

    private final Group holder = NodeCache.cached(new Group());
    private double startY;
    private double age = SECONDS;

    Node node() {
        return holder;
    }

    void start(double x, double y, String text, double size, Color colour) {
        Group letters = UiTheme.outlined(text, size, colour);
        holder.getChildren().setAll(letters);
        holder.setTranslateX(x - letters.getLayoutBounds().getWidth() / 2);
        startY = y;
        age = 0;
        advance(0);
    }

    void advance(double seconds) {
        age += seconds;
        double progress = age / SECONDS;
        holder.setVisible(progress < 1);
        if (progress < 1) {
            holder.setTranslateY(startY - RISE * progress * (2 - progress));
            holder.setOpacity(Math.min(1, (1 - progress) / (1 - FADE_FROM)));
        }
    }
}
