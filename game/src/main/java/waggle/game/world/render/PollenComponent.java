package waggle.game.world.render;

import com.almasb.fxgl.entity.component.Component;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.sprite.PollenSprites;
import waggle.game.ui.FigureView;
import waggle.game.world.entity.RenderContext;
import waggle.levels.play.board.CarriedPollen;
import waggle.levels.play.object.Appearance;

/** Draws the {@link CarriedPollen}. */
final class PollenComponent extends Component {

    /**
     * In device pixels. A larger bee shows only the tag, because its pollen would need a huge picture for each heading.
     */
    private static final double LARGEST_BEE = 150;

    private final RenderContext context;
    private final FigureView baskets = new FigureView();
    private final FigureView tag = new FigureView();

    PollenComponent(RenderContext context) {
        this.context = context;
        tag.setId("pollen-tag");
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(baskets, false);
        entity.getViewComponent().addChild(tag, false);
    }

    @Override
    public void onUpdate(double seconds) {
        CarriedPollen pollen = context.frame().pollen();
        if (pollen == null) {
            baskets.show(null, 0, 0);
            tag.show(null, 0, 0);
            return;
        }
        Appearance bee = context.frame().bee();
        double scale = context.scale();
        double radius = Figures.pixelRadius(context.attempt().level().physics().beeRadius(), scale);
        Figure loads = PollenSprites.baskets(pollen.species(), pollen.fullness(), radius);
        double heading = Math.rint(bee.heading() / SpriteAnimation.HEADING_STEP) * SpriteAnimation.HEADING_STEP;
        baskets.show(
                radius > LARGEST_BEE ? null : Figures.stack(loads.halfWidth(), loads.rotated(heading)),
                bee.x() * scale,
                bee.y() * scale);
        tag.show(
                PollenSprites.tag(
                        pollen.species(),
                        pollen.count(),
                        pollen.fullness() == 1,
                        Figures.pixelRadius(CarriedPollen.TAG_HALF_HEIGHT, scale)),
                bee.x() * scale,
                pollen.tagY() * scale);
        tag.setScaleX(pollen.tagScale());
        tag.setScaleY(pollen.tagScale());
    }
}
