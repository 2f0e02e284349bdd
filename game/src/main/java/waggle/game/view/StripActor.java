package waggle.game.view;

import waggle.game.art.State;

/** A speed strip, lit while it pushes the bee and for a moment after. */
final class StripActor extends Prop {
    private static final double AFTERGLOW_SECONDS = 0.35;

    StripActor(Board board, int index) {
        super(board, index, 0);
    }

    @Override
    State state() {
        return board.touches().since(index) < AFTERGLOW_SECONDS ? State.ACTIVE : State.CALM;
    }
}
