package waggle.levels.flight.rule;

import waggle.levels.flight.AreaCollector;
import waggle.levels.flight.PatrolMotion;
import waggle.levels.model.Wasp;

/** Patrols its path. */
final class WaspRule extends TimedEnemyRule<PatrolMotion> {
    WaspRule(int object, Wasp wasp, CompileContext context) {
        super(object, new PatrolMotion(wasp, context.segmentsPerSpan()), wasp.radius(), wasp.damage());
    }

    @Override
    protected void cover(AreaCollector area) {
        motion.cover(area, radius);
    }
}
