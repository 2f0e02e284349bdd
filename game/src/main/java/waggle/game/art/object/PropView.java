package waggle.game.art.object;

import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.Prop;
import waggle.levels.play.object.SpriteState;

/** A prop, which is the layer of props.svg that its look names. */
final class PropView extends RoundView<Prop> {
    private static final double MARGIN = 1.3;

    PropView(Prop prop) {
        super(prop);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        var svg = new BuiltInSvg("props", FieldDescriptor.jsonName(object.look()), art.theme());
        return SpriteAnimation.still(
                scale,
                Figures.stack(
                        pixelRadius(scale) * MARGIN,
                        svg.disc(pixelRadius(scale), MARGIN).rotated(object.angle())));
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return super.customFigure(image, state, scale, heading).rotated(object.angle());
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC_IF_POSSIBLE;
    }
}
