package waggle.game.view;

import waggle.game.art.State;
import waggle.levels.model.Flower;

/** A flower, which fades as it gives up its nectar. */
final class FlowerActor extends Prop {
    private final Flower flower;

    FlowerActor(Board board, int index, Flower flower) {
        super(board, index, 0.16);
        this.flower = flower;
    }

    @Override
    State state() {
        if (flower.endless()) {
            return State.CALM;
        }
        double left = flower.nectar() - board.attempt().taken(index);
        return State.ofNectar(left < 1e-6 ? 0 : left / flower.nectar());
    }
}
