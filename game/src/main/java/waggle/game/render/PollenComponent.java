package waggle.game.render;

import com.almasb.fxgl.entity.component.Component;
import waggle.game.art.InsectSprites;
import waggle.game.art.PollenSprites;
import waggle.game.entity.RenderContext;
import waggle.game.gameplay.Attempt;
import waggle.game.graphics.Figure;
import waggle.game.graphics.FigureView;
import waggle.game.graphics.Figures;
import waggle.game.graphics.SpriteAnimation;
import waggle.levels.flight.FlightEvent;
import waggle.levels.model.Flower;

/** In a level with chains: the pollen on the bee's legs, and a tag over it with the species and the multiplier. */
final class PollenComponent extends Component {
    /** In board pixels. */
    private static final double TAG_HALF_HEIGHT = 18;

    private static final double TAG_POP = 0.5;
    /** In device pixels. A larger bee wears only the tag, since its loads would need a huge picture for each heading. */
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
        Attempt attempt = context.attempt();
        Flower.Species species = attempt.pollen();
        if (species == null) {
            baskets.show(null, 0, 0);
            tag.show(null, 0, 0);
            return;
        }
        double scale = context.scale();
        double beeRadius = attempt.level().physics().beeRadius();
        double radius = Figures.pixelRadius(beeRadius, scale);
        int count = attempt.chainCount();
        int highest = attempt.level().chain();
        Figure loads = PollenSprites.baskets(species, count / (double) highest, radius);
        double heading = Math.rint(attempt.beeHeading() / SpriteAnimation.HEADING_STEP) * SpriteAnimation.HEADING_STEP;
        baskets.show(
                radius > LARGEST_BEE ? null : Figures.stack(loads.halfWidth(), loads.rotated(heading)),
                attempt.beeX() * scale,
                attempt.beeY() * scale);
        // Below a bee that is at the top, where the score bar would hide it.
        double lift = InsectSprites.MARGIN * beeRadius + TAG_HALF_HEIGHT;
        boolean below = attempt.beeY() - 2 * lift < context.camera().view().top() + lift;
        tag.show(
                PollenSprites.tag(species, count, count == highest, Figures.pixelRadius(TAG_HALF_HEIGHT, scale)),
                attempt.beeX() * scale,
                (attempt.beeY() + (below ? lift : -lift)) * scale);
        double size = 1 + TAG_POP * context.wobble(context.eventTimes().since(FlightEvent.CHAIN));
        tag.setScaleX(size);
        tag.setScaleY(size);
    }
}
