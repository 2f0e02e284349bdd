package waggle.game.render;

import waggle.game.board.BoardArt;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.RenderContext;
import waggle.game.entity.SpriteComponent;
import waggle.game.gameplay.InterpolatedFlight;

/** A see-through bee that flies another flight beside the player's. */
final class GhostComponent extends SpriteComponent {
    private static final double OPACITY = 0.42;

    GhostComponent(RenderContext context, BoardArt art) {
        super(
                context,
                PixelBudget.OVERHANG * context.attempt().level().physics().beeRadius(),
                art::bee);
        imageView.setOpacity(OPACITY);
    }

    @Override
    public void onUpdate(double seconds) {
        InterpolatedFlight ghost = context.attempt().ghost();
        imageView.setVisible(ghost != null);
        if (ghost != null) {
            show(BeeComponent.stateOf(ghost.flight()), ghost.x(), ghost.y(), ghost.heading());
        }
    }
}
