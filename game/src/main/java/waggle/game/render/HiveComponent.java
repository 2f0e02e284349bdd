package waggle.game.render;

import waggle.game.board.BoardArt;
import waggle.game.entity.PixelBudget;
import waggle.game.entity.RenderContext;
import waggle.game.entity.SpriteComponent;
import waggle.game.gameplay.Attempt;
import waggle.game.graphics.SpriteState;
import waggle.game.ui.UiTheme;
import waggle.levels.model.Hive;

/** The hive, which sparkles once the bee is slow enough to land soon. */
final class HiveComponent extends SpriteComponent {
    private static final double SPARKLE_BELOW_SPEED = 240;
    private static final double SPARKLE_PERIOD = 0.06;

    HiveComponent(RenderContext context, BoardArt art) {
        super(
                context,
                PixelBudget.OVERHANG * context.attempt().level().hive().radius(),
                (state, scale) -> art.hive(scale));
    }

    @Override
    public void onUpdate(double seconds) {
        Attempt attempt = context.attempt();
        Hive hive = attempt.level().hive();
        show(SpriteState.NORMAL, hive.x(), hive.y(), 0);
        if (attempt.isFlying()
                && attempt.speed() < SPARKLE_BELOW_SPEED
                && context.intervalElapsed(SPARKLE_PERIOD, seconds)) {
            context.particles().sparkle(hive.x(), hive.y(), hive.radius() * 1.25, UiTheme.CREAM, 1);
        }
    }
}
