package waggle.editor.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.model.Replay;
import waggle.levels.route.FollowedRoute;
import waggle.levels.route.RouteFollower;

/** The flight that is drawn over the board. It is simulated again in the background whenever the level changes. */
public final class FlightPreview {
    /** Where a flight came from. */
    public enum FlightSource {
        AIMED("This aim"),
        SKETCHED("The sketch"),
        PLAYED("Your flight"),
        SOLVED("The solver's flight"),
        PROOF("The proof");

        private final String label;

        FlightSource(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A flight's trace and the level that it was simulated on, which may lag behind the document.
     * {@code route} says how well a sketch was followed. */
    public record TracedFlight(
            CompiledLevel compiled,
            FlightTrace trace,
            @Nullable FollowedRoute route) {
        /**
         * The flight at a tick since the level's start. The bee waits in the hive before the launch, and stays put
         * after the end.
         */
        public Flight flightAt(int tick) {
            ReplayPlayer player = new ReplayPlayer(compiled, trace.replay());
            for (int i = trace.replay().launch().tick();
                    i < tick && !player.flight().isOver();
                    i++) {
                player.step();
            }
            return player.flight();
        }
    }

    private static final Replay DEFAULT_AIM = Replay.of(Launch.of(0, -12, 0), List.of());

    /** The timeline is at least this long, so that moving objects can be watched even when the flight is short. */
    private static final int MIN_TIMELINE_TICKS = 10 * Flight.TICKS_PER_SECOND;

    private final Document document;
    private final BackgroundJobs worker;
    private final Consumer<String> notifier;
    private final ChangeNotifier changed = new ChangeNotifier();
    private Replay replay = DEFAULT_AIM;
    private FlightSource source = FlightSource.AIMED;
    private List<Point> sketch = List.of();
    private OptionalDouble sketchPower = OptionalDouble.empty();
    private boolean shown = true;
    private int tick;
    private @Nullable TracedFlight traced;
    private @Nullable Level requested;
    private int choices;
    private int simulations;

    /** Whether {@link #traced} is the result of the last simulation that was asked for. */
    private boolean upToDate;

    public FlightPreview(Document document, BackgroundJobs jobs, Consumer<String> notifier) {
        this.document = document;
        this.notifier = notifier;
        worker = jobs.latestOnly();
        document.loaded().listen(this::reset);
        document.changed().listen(() -> {
            if (!document.level().equals(requested)) {
                simulate();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public Replay replay() {
        return replay;
    }

    public FlightSource source() {
        return source;
    }

    /**
     * A counter that rises whenever a flight is chosen or hidden, so that a slow job can tell that the user has moved
     * on.
     */
    int choices() {
        return choices;
    }

    public boolean isShown() {
        return shown;
    }

    public Optional<TracedFlight> traced() {
        return Optional.ofNullable(traced);
    }

    /** The timeline's position, in ticks since the level's start. */
    public int tick() {
        return tick;
    }

    /** The timeline's length. */
    public int timelineTicks() {
        int end = traced == null
                ? 0
                : traced.trace().replay().launch().tick()
                        + traced.trace().result().ticks();
        return Math.max(MIN_TIMELINE_TICKS, end);
    }

    public void seek(int newTick) {
        tick = Math.max(0, newTick);
        changed.fire();
    }

    public void setShown(boolean visible) {
        shown = visible;
        choices++;
        changed.fire();
    }

    /** Shows a flight with no steering, launched at the level's start. */
    public void aim(double angle, double power) {
        show(Replay.of(Launch.of(0, angle, power), List.of()), FlightSource.AIMED);
    }

    /**
     * Makes the bee follow a line from the hive, and repeats that after every edit. If no power is given, the lowest
     * sufficient power is used.
     */
    public void sketch(List<Point> line, OptionalDouble power) {
        sketch = List.copyOf(line);
        sketchPower = power;
        show(replay, FlightSource.SKETCHED);
    }

    /** The line that the flight follows; empty unless it was sketched. */
    public List<Point> sketchedLine() {
        return source == FlightSource.SKETCHED ? sketch : List.of();
    }

    public void show(Replay flight, FlightSource from) {
        replay = Replay.of(flight.launch(), flight.steer());
        source = from;
        choices++;
        shown = true;
        simulate();
        changed.fire();
    }

    /** Whether the flight clears the level, and is not its proof already. */
    public boolean canKeepAsProof() {
        return shown
                && upToDate
                && traced != null
                && traced.trace().replay().equals(replay)
                && traced.trace().result().cleared()
                && !replay.equals(document.committed().proof());
    }

    public void keepAsProof() {
        document.edit("Keep proof", document.level().withProof(replay));
        show(replay, FlightSource.PROOF);
    }

    private void reset() {
        Replay proof = document.level().proof();
        worker.discardSubmitted();
        tick = 0;
        traced = null;
        show(proof == null ? DEFAULT_AIM : proof, proof == null ? FlightSource.AIMED : FlightSource.PROOF);
    }

    private void simulate() {
        Level level = document.level();
        if (source == FlightSource.PROOF) {
            // An undo or a reload may have changed or removed the proof.
            source = level.proof() == null ? FlightSource.AIMED : source;
            replay = Objects.requireNonNullElse(level.proof(), replay);
        }
        Replay flight = replay;
        List<Point> line = sketchedLine();
        OptionalDouble power = sketchPower;
        CompiledLevel known = traced != null && traced.compiled().level().equals(level) ? traced.compiled() : null;
        requested = level;
        upToDate = false;
        int simulation = ++simulations;
        worker.submit(
                () -> {
                    CompiledLevel compiled = known == null ? LevelCompiler.compile(level) : known;
                    if (line.isEmpty()) {
                        return new TracedFlight(compiled, FlightTrace.of(compiled, flight), null);
                    }
                    FollowedRoute route = power.isPresent()
                            ? RouteFollower.follow(compiled, line, power.getAsDouble())
                            : RouteFollower.follow(compiled, line);
                    return new TracedFlight(compiled, FlightTrace.of(compiled, route.replay()), route);
                },
                result -> {
                    traced = result;
                    upToDate = simulation == simulations;
                    if (source == FlightSource.SKETCHED && result.route() != null) {
                        replay = result.trace().replay();
                    }
                    changed.fire();
                },
                failure -> {
                    traced = null;
                    notifier.accept(failure.message("The flight cannot be shown."));
                    changed.fire();
                });
    }
}
