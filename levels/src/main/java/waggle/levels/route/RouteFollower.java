package waggle.levels.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.model.Hive;
import waggle.levels.model.Launch;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.model.SteeringChange;
import waggle.levels.route.FollowedRoute.MissCause;
import waggle.levels.route.FollowedRoute.RouteMiss;

/**
 * Flies along a line under the real rules. It uses pure pursuit: the bee steers on an arc towards a point a little
 * further along the line.
 */
public final class RouteFollower {
    private static final double LOOK_AHEAD_SECONDS = 0.22;
    private static final double MIN_LOOK_AHEAD = 28;
    private static final double LAUNCH_LOOK_AHEAD = 90;

    /** Steering changes at most this often, which keeps a proof short and its line smooth. */
    private static final int HOLD_TICKS = 4;

    /** A bee further than this from the line would miss a flower on it. */
    private static final double MAX_OFFSET = 36;

    /** A bee that is this near to the line's end has reached it. */
    private static final double END_DISTANCE = 16;

    /** A miss that starts within this many ticks of a bounce or a push counts as a deflection. */
    private static final int DEFLECTION_TICKS = Flight.TICKS_PER_SECOND / 2;

    /** A bee that has not advanced for this many ticks is circling or walled off, so the follower gives up. */
    private static final int STUCK_TICKS = 4 * Flight.TICKS_PER_SECOND;

    private static final int POWER_STEPS = 1000;

    private final RouteLine route;

    private final Flight flight;
    private final Launch launch;
    private final List<SteeringChange> steering = new ArrayList<>();
    private final List<RouteMiss> misses = new ArrayList<>();
    private int index;
    private int lastAdvanceTick;
    private int lastDeflectionTick = -DEFLECTION_TICKS - 1;
    private int missStart = -1;
    private MissCause missCause = MissCause.TOO_TIGHT;

    /**
     * The turn that is wanted but not yet made, in units of {@link #HOLD_TICKS} ticks of steering. Steering is all or
     * nothing, so gentle curves are dithered.
     */
    private double owedTurn;

    private RouteFollower(CompiledLevel compiled, RouteLine route, double power) {
        this.route = route;
        Point start = route.at(0);
        Point aim = route.at((int) (LAUNCH_LOOK_AHEAD / RouteLine.STEP));
        double angle = Math.toDegrees(StrictMath.atan2(aim.y() - start.y(), aim.x() - start.x()));
        launch = Launch.of(0, Math.rint(angle * 10) / 10 + 0.0, power);
        flight = Flight.launch(compiled, launch);
        flight.setListener((event, object, x, y, amount) -> {
            if (event.general() == FlightEvent.BOUNCE || event.general() == FlightEvent.PUSH) {
                lastDeflectionTick = flight.ticks();
            }
        });
    }

    /** Follows a line from the hive, with a launch of this power. */
    public static FollowedRoute follow(CompiledLevel compiled, List<Point> line, double power) {
        return new RouteFollower(compiled, fromHive(compiled, line), power).fly();
    }

    /**
     * Follows a line with the least launch power that reaches its end. The slowest bee turns most tightly and lands
     * nearest to that end.
     */
    public static FollowedRoute follow(CompiledLevel compiled, List<Point> line) {
        RouteLine route = fromHive(compiled, line);
        int tooWeak = -1;
        int enough = POWER_STEPS;
        while (enough - tooWeak > 1) {
            int middle = (tooWeak + enough) / 2;
            boolean runsOut = new RouteFollower(compiled, route, (double) middle / POWER_STEPS)
                    .fly().misses().stream().anyMatch(miss -> miss.cause() == MissCause.OUT_OF_SPEED);
            if (runsOut) {
                tooWeak = middle;
            } else {
                enough = middle;
            }
        }
        return new RouteFollower(compiled, route, (double) enough / POWER_STEPS).fly();
    }

    /** Leaves out the line's first points if they lie on the hive, because the bee starts from the hive's centre. */
    private static RouteLine fromHive(CompiledLevel compiled, List<Point> line) {
        Hive hive = compiled.level().hive();
        Point centre = hive.centre();
        return new RouteLine(Stream.concat(
                        Stream.of(centre), line.stream().dropWhile(point -> point.distanceTo(centre) < hive.radius()))
                .toList());
    }

    private FollowedRoute fly() {
        while (!flight.isOver() && !isAtEnd() && flight.ticks() - lastAdvanceTick < STUCK_TICKS) {
            int warps = flight.warps();
            int direction = steer();
            for (int tick = 0; tick < HOLD_TICKS && !flight.isOver(); tick++) {
                flight.step(direction);
            }
            advance(flight.warps() > warps);
        }
        if (isAtEnd()) {
            endMiss();
        } else if (flight.isOver()) {
            endMiss();
            misses.add(new RouteMiss(
                    flight.outcome() == FlightOutcome.LANDED ? MissCause.OUT_OF_SPEED : MissCause.FLIGHT_ENDED,
                    route.between(index, route.last())));
        } else {
            misses.add(new RouteMiss(
                    missStart >= 0 ? missCause : currentCause(),
                    route.between(missStart >= 0 ? missStart : index, route.last())));
        }
        if (!flight.isOver()) {
            setSteering(0);
        }
        return new FollowedRoute(Replay.of(launch, steering), flight.ticks(), List.copyOf(misses));
    }

    private boolean isAtEnd() {
        return (route.last() - index) * RouteLine.STEP <= END_DISTANCE;
    }

    private int lookAheadPoints() {
        return (int) (Math.max(MIN_LOOK_AHEAD, flight.speed() * LOOK_AHEAD_SECONDS) / RouteLine.STEP);
    }

    private int steer() {
        Point target = route.at(index + lookAheadPoints());
        double toX = target.x() - flight.x();
        double toY = target.y() - flight.y();
        double aside = flight.dx() * toY - flight.dy() * toX;
        double ahead = flight.dx() * toX + flight.dy() * toY;
        double fullTurn = Math.max(
                1e-6, Math.toRadians(flight.compiled().level().physics().turnRate()));
        double wanted = ahead < 0
                ? Math.copySign(1, aside)
                : 2 * aside * flight.speed() / Math.max(1, toX * toX + toY * toY) / fullTurn;
        owedTurn += Math.max(-1, Math.min(1, wanted));
        int direction = (int) Math.max(-1, Math.min(1, Math.round(owedTurn)));
        owedTurn -= direction;
        setSteering(direction);
        return direction;
    }

    private void setSteering(int direction) {
        if (direction
                != (steering.isEmpty() ? 0 : steering.get(steering.size() - 1).direction())) {
            steering.add(new SteeringChange(flight.ticks(), direction));
        }
    }

    /**
     * Updates the bee's position along the line. After a warp the bee may rejoin the line anywhere further on, and the
     * part that it skipped does not count as a miss.
     */
    private void advance(boolean warped) {
        int nearest = route.nearest(flight.x(), flight.y(), index, warped ? route.last() : index + lookAheadPoints());
        if (route.at(nearest).distanceTo(new Point(flight.x(), flight.y())) <= MAX_OFFSET) {
            endMiss();
        } else if (missStart < 0) {
            missStart = Math.max(0, index - lookAheadPoints());
            missCause = warped ? MissCause.DEFLECTED : currentCause();
        }
        lastAdvanceTick = nearest > index ? flight.ticks() : lastAdvanceTick;
        index = nearest;
    }

    private MissCause currentCause() {
        return flight.ticks() - lastDeflectionTick <= DEFLECTION_TICKS ? MissCause.DEFLECTED : MissCause.TOO_TIGHT;
    }

    private void endMiss() {
        if (missStart >= 0) {
            misses.add(new RouteMiss(missCause, route.between(missStart, index)));
        }
        missStart = -1;
    }
}
