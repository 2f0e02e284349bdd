package waggle.levels.play;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.Motion;
import waggle.levels.flight.Pose;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.ReplayRecorder;
import waggle.levels.model.Flower;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/**
 * An attempt at a level, from aiming to the end of the flight. The player or a replay flies it, and it can be
 * restarted.
 */
public final class Attempt {
    /** A replay starts this long before its launch, however long its player took to aim. */
    public static final int LEAD_IN_TICKS = Flight.TICKS_PER_SECOND * 3 / 4;

    /**
     * A tolerance, so that a tick is not lost when rounding leaves the sum of the frame times just short of a whole
     * tick.
     */
    private static final double TICK_EPSILON = 1e-6;

    private static final double FAST_FORWARD = 4;
    private static final double END_EFFECTS_SECONDS = 1.15;

    private final CompiledLevel compiled;
    private final SteeringInput steeringInput;
    private final Aim aim;
    private @Nullable AttemptListener listener;
    private @Nullable Replay watched;
    private @Nullable Replay ghostReplay;
    private @Nullable ReplayRecorder recorder;
    private @Nullable ReplayPlayer player;
    private @Nullable ReplayPlayer ghostPlayer;
    private @Nullable InterpolatedFlight bee;
    private @Nullable InterpolatedFlight ghost;
    private BoardState board;
    private int ticks;
    private double pendingTicks;
    private double secondsSinceEnd;

    public Attempt(CompiledLevel compiled, SteeringInput steeringInput) {
        this.compiled = compiled;
        this.steeringInput = steeringInput;
        aim = new Aim(compiled.level());
        board = BoardState.atStart(compiled.level());
    }

    public void setListener(AttemptListener newListener) {
        listener = newListener;
        if (bee != null) {
            bee.flight().setListener(newListener);
        }
    }

    /** Restarts for the player, with a ghost that flies {@code newGhostReplay} from the launch on. */
    public void restart(@Nullable Replay newGhostReplay) {
        reset(null, newGhostReplay, 0);
    }

    /** Restarts to show a replay. */
    public void watch(Replay replay) {
        reset(replay, null, Math.max(0, replay.launch().tick() - LEAD_IN_TICKS));
    }

    private void reset(@Nullable Replay toWatch, @Nullable Replay newGhostReplay, int firstTick) {
        watched = toWatch;
        ghostReplay = newGhostReplay;
        ticks = firstTick;
        pendingTicks = 0;
        secondsSinceEnd = 0;
        recorder = null;
        player = null;
        ghostPlayer = null;
        bee = null;
        ghost = null;
        board = board.at(null);
        aim.reset();
        launchReplayWhenDue();
    }

    /** Launches the bee as it is aimed, if the player is aiming. */
    public void launch() {
        if (isAiming()) {
            recorder = new ReplayRecorder(compiled, aimedLaunch());
            startFlight(recorder.flight());
            if (ghostReplay != null) {
                ghostPlayer = new ReplayPlayer(compiled, ghostReplay);
                ghost = new InterpolatedFlight(ghostPlayer.flight());
            }
            if (listener != null) {
                listener.launched();
            }
        }
    }

    private void launchReplayWhenDue() {
        if (watched != null && bee == null && ticks >= watched.launch().tick()) {
            player = new ReplayPlayer(compiled, watched);
            startFlight(player.flight());
        }
    }

    private void startFlight(Flight flight) {
        flight.setListener(listener == null ? FlightListener.NONE : listener);
        bee = new InterpolatedFlight(flight);
        board = board.at(flight);
    }

    /**
     * Converts a frame's real seconds to seconds of play. Once the flight is over, its last effects run in real time.
     *
     * @param speed the player's speed setting, where 1 is normal
     * @param fastForward whether the player is holding the fast-forward control
     */
    public double playSeconds(double realSeconds, double speed, boolean fastForward) {
        return isOver() ? realSeconds : realSeconds * speed * (fastForward && isFlying() ? FAST_FORWARD : 1);
    }

    /** Runs as many whole ticks as fit in the time, and carries the remainder over to the next frame. */
    public void advance(double seconds) {
        boolean wasLaunched = bee != null;
        boolean wasOver = isOver();
        secondsSinceEnd += wasOver ? seconds : 0;
        pendingTicks += seconds * Flight.TICKS_PER_SECOND;
        while (pendingTicks >= 1 - TICK_EPSILON) {
            pendingTicks--;
            tick();
        }
        if (bee != null) {
            bee.interpolate(pendingTicks);
        }
        if (ghost != null) {
            ghost.interpolate(pendingTicks);
        }
        if (listener != null && bee != null) {
            if (!wasLaunched) {
                listener.launched();
            }
            if (isOver() && !wasOver) {
                listener.ended(bee.flight().result());
            }
        }
    }

    private void tick() {
        ticks += ticks < Integer.MAX_VALUE ? 1 : 0;
        if (bee == null) {
            aim.advance(
                    Flight.TICK,
                    steeringInput.targetHeading(
                            level().hive().x(), level().hive().y()));
            board = board.aimedAt(level().physics().launchSpeed(aimedLaunch().power()));
            launchReplayWhenDue();
            return;
        }
        bee.beforeTick();
        if (recorder != null) {
            recorder.step(steering(bee.flight()));
        } else if (player != null) {
            player.step();
        }
        board = board.at(bee.flight());
        if (ghost != null && ghostPlayer != null) {
            ghost.beforeTick();
            ghostPlayer.step();
        }
    }

    /** The direction of the shorter turn to the target heading, or 0 once a further step would overshoot it. */
    private int steering(Flight flight) {
        OptionalDouble target = steeringInput.targetHeading(flight.x(), flight.y());
        if (target.isEmpty()) {
            return 0;
        }
        double turn = Headings.turn(flight.heading(), target.getAsDouble());
        return Math.abs(turn) < level().physics().turnRate() * Flight.TICK * 0.6 ? 0 : (int) Math.signum(turn);
    }

    /** The launch for the current aim. */
    public Launch aimedLaunch() {
        return watched != null ? watched.launch() : Launch.of(ticks, aim.angle(), aim.power());
    }

    /** The input of the current flight; empty until the player has launched. */
    public Optional<Replay> replay() {
        return recorder != null ? Optional.of(recorder.replay()) : Optional.ofNullable(watched);
    }

    /** The same as {@link #replay}, without adding the level's fingerprint and the score. */
    public Optional<Replay> input() {
        return recorder != null ? Optional.of(recorder.input()) : Optional.ofNullable(watched);
    }

    /**
     * The time that is drawn, in seconds since the level's start. Like the drawn bee, it trails the rules by up to a
     * tick.
     */
    public double seconds() {
        return Math.max(0, ticks - 1 + pendingTicks) * Flight.TICK;
    }

    /** If the bee is in flight, a replay of the player's input so far, with no steering after this moment. */
    public Optional<Replay> unfinishedReplay() {
        return recorder == null || !isFlying() ? Optional.empty() : Optional.of(recorder.releasedReplay());
    }

    public boolean isAiming() {
        return bee == null && watched == null;
    }

    public boolean isWatching() {
        return watched != null;
    }

    public boolean isFlying() {
        return bee != null && !bee.flight().isOver();
    }

    public boolean isOver() {
        return bee != null && bee.flight().isOver();
    }

    /** Whether the flight ended long enough ago for its last effects to have played. */
    public boolean isReadyForResult() {
        return secondsSinceEnd >= END_EFFECTS_SECONDS;
    }

    /** The bee, once it is launched. */
    public @Nullable InterpolatedFlight bee() {
        return bee;
    }

    public @Nullable InterpolatedFlight ghost() {
        return ghost;
    }

    public double beeX() {
        return bee == null ? level().hive().x() : bee.x();
    }

    public double beeY() {
        return bee == null ? level().hive().y() : bee.y();
    }

    public double beeHeading() {
        return bee == null ? aimedLaunch().angle() : bee.heading();
    }

    public double speed() {
        return bee == null ? 0 : bee.flight().speed();
    }

    public double health() {
        return bee == null ? Flight.FULL_HEALTH : bee.flight().health();
    }

    public int score() {
        return bee == null ? 0 : bee.flight().score();
    }

    /** How much the bee has taken from a flower, star or dewdrop. See {@link Flight#taken}. */
    public double taken(int object) {
        return bee == null ? 0 : bee.flight().taken(object);
    }

    /** Writes a moving object's position to {@code pose}. Returns false for an object that is in its starting place. */
    public boolean locate(int object, Pose pose) {
        Motion motion = compiled.motion(object);
        if (motion != null) {
            motion.locate(seconds(), pose);
            return true;
        }
        return bee != null && bee.flight().locate(object, pose);
    }

    /**
     * The board's state in the player's own flight. A ghost has its own switches and walls, which do not affect this
     * state.
     */
    public BoardState board() {
        return board;
    }

    /** The pollen that the bee carries in a level with chains. */
    public Flower.@Nullable Species pollen() {
        return bee == null ? null : compiled.chain().species(bee.flight());
    }

    /** The chain's multiplier, or 0 with no pollen. */
    public int chainCount() {
        return bee == null ? 0 : compiled.chain().count(bee.flight());
    }

    public Aim aim() {
        return aim;
    }

    public CompiledLevel compiledLevel() {
        return compiled;
    }

    public Level level() {
        return compiled.level();
    }
}
