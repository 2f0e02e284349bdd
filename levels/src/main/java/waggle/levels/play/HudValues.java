package waggle.levels.play;

import java.util.Comparator;
import java.util.List;
import waggle.levels.flight.Flight;
import waggle.levels.model.Barrier;
import waggle.levels.model.Level;
import waggle.levels.model.Signal;
import waggle.levels.model.SwitchMode;

/** What the HUDs of the desktop game and of the web player both show, and when. */
public final class HudValues {
    /** The overview of a board that scrolls is shown for this long when a level opens. */
    public static final double OVERVIEW_SECONDS = 2.4;

    /** If more timers than this are running, the ones that end first are shown. */
    public static final int MOST_TIMERS = 4;

    private static final int MOST_NOTCHES = 8;
    private static final int STEERING_HINT_TICKS = 2 * Flight.TICKS_PER_SECOND;

    private HudValues() {}

    /** The notches of the speed meter: each speed that breaks a wall, as a share of the top speed. */
    public static List<Double> speedNotches(Level level) {
        double topSpeed = level.physics().topSpeed();
        return level.objects().stream()
                .map(object -> object instanceof Barrier barrier ? barrier.breaksAt() : null)
                .filter(breaksAt -> breaksAt != null && breaksAt <= topSpeed)
                .distinct()
                .limit(MOST_NOTCHES)
                .map(breaksAt -> breaksAt / topSpeed)
                .toList();
    }

    /** The names of the signals whose timers to show, starting with the one that ends first. */
    public static List<String> runningTimers(Attempt attempt) {
        BoardState board = attempt.board();
        if (!attempt.isFlying() || board.signals().isEmpty()) {
            return List.of();
        }
        return board.signals().stream()
                .filter(signal -> signal.mode() == SwitchMode.TIMER)
                .map(Signal::name)
                .filter(name -> board.signal(name).isRunningDown())
                .sorted(Comparator.comparingDouble(name -> board.signal(name).secondsLeft()))
                .limit(MOST_TIMERS)
                .toList();
    }

    /** Whether the player has launched so recently that a hint on steering is useful. */
    public static boolean hasJustLaunched(Attempt attempt) {
        InterpolatedFlight bee = attempt.bee();
        return bee != null
                && attempt.isFlying()
                && !attempt.isWatching()
                && bee.flight().ticks() < STEERING_HINT_TICKS;
    }
}
