package waggle.editor.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.concurrent.EditorExecutors;
import waggle.editor.concurrent.LatestJobWorker;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

/** The flight that is drawn over the board. It is flown again, in the background, whenever the level changes. */
public final class FlightPreview {
    /** Where a flight came from. */
    public enum Source {
        AIMED("This aim"),
        PLAYED("Your flight"),
        SOLVED("The solver's flight"),
        PROOF("The proof");

        private final String label;

        Source(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A flight with the level that it was flown on, which may be a moment behind the document. */
    public record Flown(CompiledLevel course, FlightTrace trace) {}

    private static final Replay FIRST_AIM = Replay.of(Launch.of(0, -12, 0), List.of());

    /** So that wasps can be watched after a short flight too. */
    private static final int LEAST_SPAN = 10 * Flight.TICKS_PER_SECOND;

    private final Document document;
    private final LatestJobWorker worker;
    private final ChangeNotifier changed = new ChangeNotifier();
    private Replay replay = FIRST_AIM;
    private Source source = Source.AIMED;
    private boolean shown = true;
    private int tick;
    private @Nullable Flown flown;
    private @Nullable Level requested;

    public FlightPreview(Document document, EditorExecutors threads) {
        this.document = document;
        worker = new LatestJobWorker(threads);
        document.loaded().listen(this::reset);
        document.changed().listen(() -> {
            if (!document.level().equals(requested)) {
                fly();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public Replay replay() {
        return replay;
    }

    public Source source() {
        return source;
    }

    public boolean isShown() {
        return shown;
    }

    public Optional<Flown> flown() {
        return Optional.ofNullable(flown);
    }

    /** The time slider's moment, in ticks since the level's start. */
    public int tick() {
        return tick;
    }

    /** The ticks that the time slider covers. */
    public int span() {
        int end = flown == null
                ? 0
                : flown.trace().replay().launch().tick()
                        + flown.trace().result().ticks();
        return Math.max(LEAST_SPAN, end);
    }

    public void seek(int newTick) {
        tick = Math.max(0, newTick);
        changed.fire();
    }

    public void setShown(boolean visible) {
        shown = visible;
        changed.fire();
    }

    /** A flight with no steering, launched at the level's start. */
    public void aim(double angle, double power) {
        show(Replay.of(Launch.of(0, angle, power), List.of()), Source.AIMED);
    }

    public void show(Replay flight, Source from) {
        replay = Replay.of(flight.launch(), flight.steer());
        source = from;
        shown = true;
        fly();
        changed.fire();
    }

    /** Whether the flight clears the level, and is not its proof already. */
    public boolean canProve() {
        return shown
                && flown != null
                && flown.trace().replay().equals(replay)
                && flown.trace().result().cleared()
                && !replay.equals(document.committed().proof());
    }

    public void keepAsProof() {
        document.edit("Keep proof", document.level().withProof(replay));
        show(replay, Source.PROOF);
    }

    private void reset() {
        Replay proof = document.level().proof();
        tick = 0;
        flown = null;
        show(proof == null ? FIRST_AIM : proof, proof == null ? Source.AIMED : Source.PROOF);
    }

    private void fly() {
        Level level = document.level();
        if (source == Source.PROOF) {
            // An undo or a reload may have changed the proof, or taken it away.
            source = level.proof() == null ? Source.AIMED : source;
            replay = Objects.requireNonNullElse(level.proof(), replay);
        }
        Replay flight = replay;
        CompiledLevel known = flown != null && flown.course().level().equals(level) ? flown.course() : null;
        requested = level;
        worker.submit(
                () -> {
                    CompiledLevel compiled = known == null ? LevelCompiler.compile(level) : known;
                    return new Flown(compiled, FlightTrace.of(compiled, flight));
                },
                result -> {
                    flown = result;
                    changed.fire();
                });
    }
}
