package waggle.game.render;

import waggle.game.gameplay.InterpolatedFlight;

/** A see-through bee that flies another flight beside the player's. */
final class GhostComponent extends SpriteComponent {
    private static final double OPACITY = 0.42;

    GhostComponent(RenderContext context) {
        super(
                context,
                PixelBudget.OVERHANG * context.attempt().level().physics().beeRadius(),
                context.art()::bee);
        picture.setOpacity(OPACITY);
    }

    @Override
    public void onUpdate(double seconds) {
        InterpolatedFlight ghost = context.attempt().ghost();
        picture.setVisible(ghost != null);
        if (ghost != null) {
            show(BeeComponent.stateOf(ghost.flight()), ghost.x(), ghost.y(), ghost.heading());
        }
    }
}
