package waggle.levels.solver;

import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;

/**
 * One try by a simulated person who knows a route. They launch with errors, then look at the bee a few times a second
 * and press a key for about as long as it takes to turn the bee back along the route. They do not dodge, but they aim
 * at each switch of the route, and turn back for a switch that they miss.
 */
final class SimulatedPlayer {
    private static final double LOOK_AHEAD_SECONDS = 0.24;
    private static final double MIN_LOOK_AHEAD = 40;
    private static final int MIN_PRESS_TICKS = 5;
    // People differ, and so do their tries: all the errors of one try are scaled together.
    private static final double ERROR_SCALE_SPREAD = 0.35;
    // A person turns towards the hive when the bee's range falls to this multiple of the distance there.
    private static final double HOME_MARGIN = 1.2;

    private static final double SWITCH_APPROACH_SECONDS = 0.8;

    private final CompiledLevel compiled;
    private final ReferenceRoute route;
    private final PlayerSkill skill;
    private final Random random;
    private final Flight flight;
    private final double errorScale;
    private int routeIndex;
    private int switchesTouched;
    private int direction;
    private int releaseTick;
    private boolean homing;

    SimulatedPlayer(CompiledLevel compiled, ReferenceRoute route, PlayerSkill skill, Random random) {
        this.compiled = compiled;
        this.route = route;
        this.skill = skill;
        this.random = random;
        errorScale = StrictMath.exp(ERROR_SCALE_SPREAD * random.nextGaussian());
        Launch meant = route.candidate.replay().launch();
        flight = Flight.launch(
                compiled,
                Launch.of(
                        (int) Math.abs(meant.tick() + error(skill.launchSeconds) * Flight.TICKS_PER_SECOND),
                        meant.angle() + error(skill.aimDegrees),
                        1 - Math.abs(1 - Math.min(2, Math.abs(meant.power() + error(skill.power))))));
    }

    /** Flies the try, and returns its result, or empty if it was stopped. */
    Optional<FlightResult> fly(HeatMapAccumulator heat, BooleanSupplier stopped) {
        flight.setListener((event, object, x, y, amount) -> {
            if (event.general() == FlightEvent.STING) {
                heat.addSting(x, y, amount);
            } else if (event.general() == FlightEvent.SWITCH) {
                touched(object);
            }
        });
        while (!flight.isOver()) {
            if (stopped.getAsBoolean()) {
                return Optional.empty();
            }
            double flown = 0;
            int ticks = (int) (skill.reactionSeconds * Flight.TICKS_PER_SECOND * (0.75 + random.nextDouble() / 2));
            for (int tick = 0; tick < ticks && !flight.isOver(); tick++) {
                flight.step(flight.ticks() < releaseTick ? direction : 0);
                flown += flight.speed() * Flight.TICK;
                heat.addVisit(flight.x(), flight.y(), flight.speed() * Flight.TICK);
            }
            routeIndex = route.locate(flight, routeIndex, 2 * flown + 2 * MIN_LOOK_AHEAD);
            ReferenceRoute.SwitchTouch next = nextSwitch();
            if (next != null && next.source().mode() == SwitchMode.ONCE && flight.hasVisited(next.object())) {
                // The bee touched this switch earlier than the route does, so the switch will not report another touch.
                switchesTouched++;
            } else if (next != null) {
                routeIndex = Math.min(routeIndex, next.sample());
            }
            if (random.nextDouble() >= Math.min(0.5, skill.lapses * errorScale)) {
                steerTowards(target());
            }
        }
        return Optional.of(flight.result());
    }

    private void touched(int object) {
        ReferenceRoute.SwitchTouch next = nextSwitch();
        if (next != null && next.object() == object) {
            switchesTouched++;
            routeIndex = Math.max(routeIndex, next.sample());
        }
    }

    private ReferenceRoute.@Nullable SwitchTouch nextSwitch() {
        return switchesTouched < route.switchTouches.size() ? route.switchTouches.get(switchesTouched) : null;
    }

    /**
     * Returns the point to head for to touch a switch. The bee would only circle a switch that lies inside its turning
     * circle, so in that case it first flies straight on.
     */
    private Point approach(SignalSource source) {
        Point centre = source.centre();
        double radius = flight.speed()
                / Math.toRadians(Math.max(1, compiled.level().physics().turnRate()));
        double side = Math.copySign(radius, PilotGeometry.turnTowards(flight, centre));
        Point pivot = new Point(flight.x() - flight.dy() * side, flight.y() + flight.dx() * side);
        return pivot.distanceTo(centre) < radius - source.radius() - compiled.beeRadius
                ? new Point(flight.x() + flight.dx(), flight.y() + flight.dy())
                : centre;
    }

    private Point target() {
        Level level = compiled.level();
        Point hive = level.hive().centre();
        double speed = flight.speed();
        double range = speed * speed / (2 * level.physics().friction());
        if (route.candidate.result().onHive() && !homing) {
            double turnRadius = speed / Math.toRadians(level.physics().turnRate());
            double way = hive.distanceTo(new Point(flight.x(), flight.y()));
            boolean runningOut = range < HOME_MARGIN * way + turnRadius;
            boolean refuels = route.boostsWithin(routeIndex, range);
            homing = (route.hasPointsAfter(routeIndex) ? runningOut && !refuels : !runningOut || !refuels)
                    && flight.isClear(flight.x(), flight.y(), hive.x(), hive.y());
        }
        ReferenceRoute.SwitchTouch next = nextSwitch();
        if (!homing
                && next != null
                && route.isStraightAhead(routeIndex, next.sample(), speed * SWITCH_APPROACH_SECONDS)
                && flight.isClear(
                        flight.x(), flight.y(), next.source().x(), next.source().y())) {
            return approach(next.source());
        }
        double lookAhead = speed * (LOOK_AHEAD_SECONDS + skill.reactionSeconds / 2);
        return homing ? hive : route.ahead(routeIndex, Math.max(MIN_LOOK_AHEAD, lookAhead));
    }

    private void steerTowards(Point target) {
        double degrees = Math.toDegrees(PilotGeometry.turnTowards(flight, target)) + error(skill.headingDegrees);
        double seconds = Math.min(
                1, Math.abs(degrees) / Math.max(1, compiled.level().physics().turnRate()));
        boolean worthAPress = seconds * Flight.TICKS_PER_SECOND >= MIN_PRESS_TICKS / 2.0;
        int press = (int) Math.round((seconds + error(skill.pressSeconds)) * Flight.TICKS_PER_SECOND);
        direction = degrees > 0 ? 1 : -1;
        releaseTick = flight.ticks() + (worthAPress ? Math.max(MIN_PRESS_TICKS, press) : 0);
    }

    private double error(double deviation) {
        return random.nextGaussian() * deviation * errorScale;
    }
}
