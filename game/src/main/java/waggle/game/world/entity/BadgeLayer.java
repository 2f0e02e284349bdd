package waggle.game.world.entity;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Group;
import waggle.game.art.sprite.BadgeFigures;
import waggle.game.ui.FigureView;
import waggle.levels.play.object.PlacedBadge;

/** The nodes of one object's badges. Each node is small, and changes only when its picture does. */
final class BadgeLayer {
    private final double scale;
    private final List<FigureView> views = new ArrayList<>();
    private final Group group = new Group();

    BadgeLayer(double scale) {
        this.scale = scale;
    }

    Group node() {
        return group;
    }

    /** The origin is the entity's position, in device pixels. */
    void show(List<PlacedBadge> badges, double originX, double originY) {
        while (views.size() < badges.size()) {
            var view = new FigureView();
            views.add(view);
            group.getChildren().add(view);
        }
        for (int i = 0; i < badges.size(); i++) {
            PlacedBadge placed = badges.get(i);
            views.get(i)
                    .show(
                            BadgeFigures.of(placed.badge(), scale),
                            placed.x() * scale - originX,
                            placed.y() * scale - originY);
        }
        views.subList(badges.size(), views.size()).forEach(view -> view.show(null, 0, 0));
    }
}
