package waggle.game.view;

import waggle.game.art.State;
import waggle.levels.model.Disc;

/** A star or a dewdrop, which bobs until it is taken. */
final class PickupActor extends Actor {
    private static final double BOB = 2.5;
    private static final double BOB_RATE = 3;

    private final int index;
    private final Disc pickup;

    PickupActor(Board board, int index, Disc pickup) {
        super(board, pickup);
        this.index = index;
        this.pickup = pickup;
    }

    @Override
    public void onUpdate(double seconds) {
        double bob = board.calm().getAsBoolean()
                ? 0
                : BOB * Math.sin(BOB_RATE * board.attempt().seconds() + index);
        picture.setVisible(board.attempt().taken(index) == 0);
        show(State.CALM, pickup.x(), pickup.y() + bob, 0);
    }
}
