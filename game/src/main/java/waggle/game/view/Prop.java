package waggle.game.view;

import waggle.game.art.State;
import waggle.levels.model.Point;

/** An object that stays in its place, and wobbles when the bee knocks it. */
class Prop extends Actor {
    final int index;
    final Point centre;
    private final double springiness;

    Prop(Board board, int index, double springiness) {
        super(board, board.attempt().level().objects().get(index));
        this.index = index;
        this.springiness = springiness;
        centre = board.attempt().level().objects().get(index).bounds().centre();
    }

    State state() {
        return State.CALM;
    }

    @Override
    public void onUpdate(double seconds) {
        show(state(), centre.x(), centre.y(), 0);
        double swell = springiness * board.wobble(board.touches().since(index));
        stretch(swell, swell);
    }
}
