package waggle.game.art.object;

import java.awt.Color;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.AbsentFigure;
import waggle.levels.model.RectangularObject;
import waggle.levels.play.object.SpriteState;

/** The base for a rectangle that acts on the bee inside it. */
abstract class ZoneView<T extends RectangularObject> extends ObjectView<T> {
    private static final Color ACTIVE_TINT = new Color(0x70fff6b0, true);

    private static final double OUTLINE_CORNER = 14;

    ZoneView(T object) {
        super(object);
    }

    /** The built-in art at angle 0. */
    abstract Figure unrotatedFigure(ArtContext art, SpriteState state, double scale);

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(scale, unrotatedFigure(art, state, scale).rotated(object.angle()));
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        Figure stretched = new ImageFrame.Stretched(image, object.along() * scale / 2, object.across() * scale / 2);
        return (state == SpriteState.ACTIVE ? new Figures.Tinted(stretched, ACTIVE_TINT) : stretched)
                .rotated(object.angle());
    }

    @Override
    AbsentFigure.Footprint footprint() {
        double corner = Math.min(OUTLINE_CORNER, Math.min(object.along(), object.across()) / 2);
        return new AbsentFigure.Footprint(object.along(), object.across(), corner, object.angle());
    }
}
