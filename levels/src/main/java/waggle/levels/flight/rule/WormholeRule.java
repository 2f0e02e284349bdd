package waggle.levels.flight.rule;

import java.util.List;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightState;
import waggle.levels.flight.Rule;
import waggle.levels.math.ExactMath;
import waggle.levels.model.Linked;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Wormhole;

/**
 * A wormhole that has a destination. The bee warps only when it crosses the rim inwards, so a bee that has just arrived
 * is not sent straight back.
 */
final class WormholeRule extends RoundRule {
    private final int exitIndex;
    private final RoundObject exit;
    private final double cos;
    private final double sin;

    private WormholeRule(int object, Wormhole wormhole, int exitIndex, RoundObject exit) {
        super(object, wormhole);
        this.exitIndex = exitIndex;
        this.exit = exit;
        cos = ExactMath.cosDegrees(wormhole.turn());
        sin = ExactMath.sinDegrees(wormhole.turn());
    }

    /** Returns no rule for a wormhole that is only an exit. */
    static List<Rule> of(int object, Wormhole wormhole, CompileContext context) {
        int exit = context.target(wormhole);
        return exit < 0
                ? List.of()
                : List.of(new WormholeRule(object, wormhole, exit, (Linked)
                        context.level().objects().get(exit)));
    }

    @Override
    protected void block(FlightState flight) {
        flight.sweep.testRim(this, x, y, radius);
    }

    @Override
    protected void hit(FlightState flight) {
        flight.report(FlightEvent.WARP, object, exitIndex);
        flight.bee.turn(cos, sin);
        flight.warp(exit.x(), exit.y());
    }
}
