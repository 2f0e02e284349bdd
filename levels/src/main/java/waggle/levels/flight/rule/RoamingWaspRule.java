package waggle.levels.flight.rule;

import waggle.levels.flight.AreaCollector;
import waggle.levels.flight.RoamingMotion;
import waggle.levels.model.RoamingWasp;

/** Flies all over the board. */
final class RoamingWaspRule extends TimedEnemyRule<RoamingMotion> {
    RoamingWaspRule(int object, RoamingWasp wasp, CompileContext context) {
        super(object, new RoamingMotion(wasp, context.level()), wasp.radius(), wasp.damage());
    }

    @Override
    protected boolean roams() {
        return true;
    }

    @Override
    protected void cover(AreaCollector area) {}

    @Override
    protected void coverDuring(AreaCollector area, double from, double to) {
        motion.cover(area, radius, from, to);
    }
}
