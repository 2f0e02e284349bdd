package waggle.game.art.object;

import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.theme.SignFigure;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Sign;
import waggle.levels.model.SignLayout;
import waggle.levels.play.object.SpriteState;

/** A sign. */
final class SignView extends RectangularSceneryView<Sign> {
    SignView(Sign sign) {
        super(sign);
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(
                scale,
                new SignFigure(SignLayout.of(object.text()), art.theme(), object.size() * scale)
                        .rotated(object.angle()));
    }

    @Override
    double paintOverhang() {
        return (SignFigure.POST_REACH + 0.5) * object.size();
    }

    @Override
    public LevelObject iconSample() {
        return object.with("text", "Aa");
    }

    @Override
    public Point iconCentre() {
        return super.iconCentre().plus(0, 0.65 * object.size());
    }

    @Override
    public double iconMargin() {
        return 1.6;
    }
}
