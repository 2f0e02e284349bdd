package waggle.levels.play.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import waggle.levels.flight.Pose;
import waggle.levels.geometry.LinePlaces;
import waggle.levels.geometry.LineSegment;
import waggle.levels.model.Barrier;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Signal;
import waggle.levels.model.SignalSource;
import waggle.levels.model.SwitchMode;
import waggle.levels.play.Attempt;
import waggle.levels.play.BoardState;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.object.AnimationContext;

/**
 * Sends dots from a switch to the objects that it controls, so that the player sees the connection before touching it.
 * While the player aims, the visible switches take turns. In flight, the dots come from the switch that the bee is
 * approaching.
 */
final class SignalPulses {
    private static final double PERIOD = 0.16;
    private static final double TURN_SECONDS = 1.8;
    /** These are in board pixels, and in board pixels per second. */
    private static final double NEAR = 280;

    private static final double SPEED = 560;
    private static final double LONGEST_TRIP_SECONDS = 1.5;
    private static final int MOST_TARGETS = 4;

    private record SwitchTargets(SignalSource source, List<Integer> targets) {}

    private final AnimationContext context;
    private final Attempt attempt;
    private final List<SwitchTargets> switches = new ArrayList<>();
    private final Pose pose = new Pose();

    SignalPulses(AnimationContext context) {
        this.context = context;
        attempt = context.attempt();
        for (Signal signal : attempt.board().signals()) {
            for (int index : signal.switches()) {
                switches.add(new SwitchTargets(
                        (SignalSource) attempt.level().objects().get(index), signal.targets()));
            }
        }
    }

    void update(double seconds) {
        if (!attempt.isOver() && context.intervalElapsed(PERIOD, seconds)) {
            shownSwitch().ifPresent(this::emit);
        }
    }

    private Optional<SwitchTargets> shownSwitch() {
        BoardState board = attempt.board();
        List<SwitchTargets> ready = switches.stream()
                .filter(each -> context.camera().isVisible(each.source.x(), each.source.y(), 0))
                .filter(each -> board.isPresent(each.source)
                        && !(each.source.mode() == SwitchMode.ONCE && board.isUsed(each.source))
                        && !board.signal(each.source.signal()).isRunningDown())
                .toList();
        if (!attempt.isFlying()) {
            return ready.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ready.get((int) (attempt.seconds() / TURN_SECONDS) % ready.size()));
        }
        var bee = new Point(attempt.beeX(), attempt.beeY());
        ToDoubleFunction<SwitchTargets> distance =
                each -> each.source.bounds().centre().distanceTo(bee);
        return ready.stream()
                .filter(each -> distance.applyAsDouble(each) < NEAR)
                .min(Comparator.comparingDouble(distance));
    }

    private void emit(SwitchTargets shown) {
        Point from = shown.source.bounds().centre();
        int color = GameColors.ofSignal(
                attempt.board().signal(shown.source.signal()).index());
        shown.targets.stream()
                .filter(this::isLeft)
                .map(this::placeOf)
                .sorted(Comparator.comparingDouble(from::distanceTo))
                .limit(MOST_TARGETS)
                .forEach(to -> {
                    Point rim = LineSegment.of(from, to).at(shown.source.radius(), 0);
                    context.particles()
                            .pulse(rim, to, color, Math.min(LONGEST_TRIP_SECONDS, PERIOD + rim.distanceTo(to) / SPEED));
                });
    }

    private boolean isLeft(int index) {
        return attempt.taken(index) == 0 || attempt.level().objects().get(index) instanceof SignalSource;
    }

    private Point placeOf(int index) {
        LevelObject target = attempt.level().objects().get(index);
        if (attempt.locate(index, pose)) {
            return new Point(pose.x(), pose.y());
        }
        if (target instanceof Barrier barrier) {
            List<Point> line = barrier.flattenedForDisplay();
            return LinePlaces.dividing(line, 2).get(1);
        }
        return target.bounds().centre();
    }
}
