package waggle.game.art.object;

import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.sprite.InsectSprites;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Moving;
import waggle.levels.play.object.ObjectAnimator;
import waggle.levels.play.object.SpriteState;

/** The base for a flying enemy, whose sprite turns with its heading. */
abstract class InsectView<T extends LevelObject & Moving> extends ObjectView<T> {
    InsectView(T object) {
        super(object);
    }

    final double pixelRadius(double scale) {
        return Figures.pixelRadius(object.radius(), scale);
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        double radius = pixelRadius(scale);
        return Figures.stack(radius * Math.sqrt(2), new Figures.Rasterized(image.fitted(radius)).rotated(heading));
    }

    @Override
    double paintOverhang() {
        return object.radius() * (ObjectAnimator.OVERHANG - 1);
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.MOVING;
    }

    @Override
    public double iconMargin() {
        return InsectSprites.MARGIN;
    }
}
