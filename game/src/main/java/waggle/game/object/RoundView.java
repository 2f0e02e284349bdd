package waggle.game.object;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.shape.Shape;
import waggle.game.asset.ImageFrame;
import waggle.game.entity.Badge;
import waggle.game.entity.PixelBudget;
import waggle.game.graphics.Figure;
import waggle.game.graphics.Figures;
import waggle.game.graphics.SpriteState;
import waggle.levels.model.Point;
import waggle.levels.model.RoundObject;

/** The base for a round object that stays in its place. */
abstract class RoundView<T extends RoundObject> extends ObjectView<T> {
    RoundView(T object) {
        super(object);
    }

    final double pixelRadius(double scale) {
        return Figures.pixelRadius(object.radius(), scale);
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return image.fitted(pixelRadius(scale));
    }

    @Override
    double paintOverhang() {
        return object.radius() * (PixelBudget.OVERHANG - 1);
    }

    @Override
    public List<Shape> hitShapes() {
        return List.of(HitShapes.circle(object));
    }

    /** The usual badges, and one more at the top left. */
    final List<Badge> withSecondBadge(ArtContext art, Badge.BadgeSource source) {
        Point right = badgeOffset();
        return Stream.concat(super.badges(art).stream(), Stream.of(new Badge(new Point(-right.x(), right.y()), source)))
                .toList();
    }
}
