package waggle.game.render;

import waggle.game.art.SpriteState;
import waggle.levels.model.RoundObject;

/** A star or a dewdrop, which bobs until it is taken. */
final class PickupActor extends SpriteComponent {
    private static final double BOB = 2.5;
    private static final double BOB_RATE = 3;

    private final int index;
    private final RoundObject pickup;

    PickupActor(RenderContext context, int index, RoundObject pickup) {
        super(context, pickup);
        this.index = index;
        this.pickup = pickup;
    }

    @Override
    public void onUpdate(double seconds) {
        double bob = context.calm().getAsBoolean()
                ? 0
                : BOB * Math.sin(BOB_RATE * context.attempt().seconds() + index);
        picture.setVisible(context.attempt().taken(index) == 0);
        show(SpriteState.CALM, pickup.x(), pickup.y() + bob, 0);
    }
}
