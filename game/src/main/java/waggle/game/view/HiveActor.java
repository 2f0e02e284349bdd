package waggle.game.view;

import waggle.game.art.State;
import waggle.game.play.Attempt;
import waggle.game.ui.Look;
import waggle.levels.model.Hive;

/** The hive, which sparkles once the bee is slow enough to think of landing. */
final class HiveActor extends Actor {
    private static final double SPARKLE_BELOW_SPEED = 240;
    private static final double SPARKLE_PERIOD = 0.06;

    HiveActor(Board board) {
        super(
                board,
                PixelBudget.OVERHANG * board.attempt().level().hive().radius(),
                (state, scale) -> board.art().hive(scale));
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = board.attempt();
        Hive hive = attempt.level().hive();
        show(State.CALM, hive.x(), hive.y(), 0);
        if (attempt.isFlying() && attempt.speed() < SPARKLE_BELOW_SPEED && board.beats(SPARKLE_PERIOD, seconds)) {
            board.effects().sparkle(hive.x(), hive.y(), hive.radius() * 1.25, Look.CREAM, 1);
        }
    }
}
