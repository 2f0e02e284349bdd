package waggle.game.entity;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import waggle.game.graphics.FigureView;

/** The nodes of one object's badges. Each is small, and changes only when its picture does. */
final class BadgeLayer {
    /** No badge reaches further from its place, in board pixels. */
    private static final double REACH = 80;

    private final RenderContext context;
    private final List<Badge> badges;
    private final List<FigureView> views = new ArrayList<>();
    private final Group group = new Group();

    BadgeLayer(ObjectSpawn spawn) {
        context = spawn.context();
        badges = spawn.badges();
        badges.forEach(badge -> views.add(new FigureView()));
        group.getChildren().addAll(views);
    }

    Group node() {
        return group;
    }

    /** The object's middle is at a place of the board, and its entity's origin at a device pixel. */
    void update(double x, double y, double originX, double originY) {
        double scale = context.scale();
        for (int i = 0; i < badges.size(); i++) {
            Badge badge = badges.get(i);
            double atX = x + badge.offset().x();
            double atY = y + badge.offset().y();
            views.get(i)
                    .show(
                            context.camera().isVisible(atX, atY, REACH)
                                    ? badge.source().figure(context.attempt().board(), scale)
                                    : null,
                            atX * scale - originX,
                            atY * scale - originY);
        }
    }
}
