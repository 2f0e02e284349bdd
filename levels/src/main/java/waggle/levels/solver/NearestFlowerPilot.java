package waggle.levels.solver;

import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.ReplayRecorder;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Reward;

/**
 * A pilot with no plan, which shows whether a level needs one. It turns towards the nearest reward that is present and
 * has points left, or towards the hive when there is none. It never dodges, and it ignores walls and switches.
 */
public final class NearestFlowerPilot {
    /** The number of launches that it tries. They are at full power, in evenly spread directions. */
    public static final int LAUNCHES = 20;

    // With more rewards than this, the pilot does not pick a target in every tick, so that a tick's cost stays bounded.
    private static final int REWARDS_PER_TICK = 400;

    private final Level level;
    private final int[] rewards;
    private final ReplayRecorder recorder;
    private final Flight flight;
    private final BitSet emptied = new BitSet();
    private int nextLookTick;

    private NearestFlowerPilot(CompiledLevel compiled, int[] rewards, Launch launch) {
        level = compiled.level();
        this.rewards = rewards;
        recorder = new ReplayRecorder(compiled, launch);
        flight = recorder.flight();
        flight.setListener((event, object, x, y, amount) -> {
            if (event.general() == FlightEvent.REWARD
                    || (event.general() == FlightEvent.NECTAR
                            && flight.taken(object) >= reward(object).worth())) {
                emptied.set(object);
                nextLookTick = 0;
            }
        });
    }

    /**
     * Returns the pilot's best flight, which is the same every time. Once {@code stopped} is true, the pilot leaves its
     * current flight unfinished and launches no more.
     */
    static Candidate best(CompiledLevel compiled, BooleanSupplier stopped) {
        List<LevelObject> objects = compiled.level().objects();
        int[] rewards = IntStream.range(0, objects.size())
                .filter(object -> objects.get(object) instanceof Reward reward && reward.worth() > 0)
                .toArray();
        return IntStream.range(0, LAUNCHES)
                .takeWhile(launch -> launch == 0 || !stopped.getAsBoolean())
                .mapToObj(
                        launch -> new NearestFlowerPilot(compiled, rewards, Launch.of(0, launch * 360.0 / LAUNCHES, 1))
                                .fly(stopped))
                .max(Candidate.ranking(compiled.level()))
                .orElseThrow();
    }

    private Candidate fly(BooleanSupplier stopped) {
        double halfATurn = Math.toRadians(level.physics().turnRate() * Flight.TICK / 2);
        Point target = nearest();
        while (!flight.isOver() && !(flight.ticks() % Candidate.TICKS_BETWEEN_CHECKS == 0 && stopped.getAsBoolean())) {
            if (flight.ticks() >= nextLookTick) {
                target = nearest();
                nextLookTick = flight.ticks() + rewards.length / REWARDS_PER_TICK;
            }
            double off = PilotGeometry.turnTowards(flight, target);
            recorder.step(Math.abs(off) < halfATurn ? 0 : off > 0 ? 1 : -1);
        }
        return new Candidate(recorder.releasedReplay(), flight.result());
    }

    private Point nearest() {
        Point nearest = level.hive().centre();
        double least = Double.POSITIVE_INFINITY;
        for (int object : rewards) {
            Reward reward = reward(object);
            double offX = reward.x() - flight.x();
            double offY = reward.y() - flight.y();
            double squared = offX * offX + offY * offY;
            if (squared < least && !emptied.get(object) && flight.isPresent(object)) {
                least = squared;
                nearest = reward.centre();
            }
        }
        return nearest;
    }

    private Reward reward(int object) {
        return (Reward) level.objects().get(object);
    }
}
