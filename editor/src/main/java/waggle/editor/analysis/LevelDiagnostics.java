package waggle.editor.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.file.DocumentFile;
import waggle.editor.operation.Selectables;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.check.DesignChecks;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.asset.LevelChecks;

/**
 * Holds the level's problems, as {@code check} reports them, and its proof's status. They are updated after each edit,
 * but not during a drag.
 */
public final class LevelDiagnostics {
    /** Whether the level has a proof that clears it. */
    public enum ProofStatus {
        MISSING,
        VALID,
        INVALID
    }

    private record DiagnosticsReport(List<Problem> problems, ProofStatus proof, String proofText) {}

    private final Document document;
    private final DocumentFile documentFile;
    private final BackgroundJobs worker;
    private final Consumer<String> notifier;
    private final ChangeNotifier changed = new ChangeNotifier();
    private DiagnosticsReport report = new DiagnosticsReport(List.of(), ProofStatus.MISSING, "No proof yet");
    private @Nullable Level checked;

    public LevelDiagnostics(
            Document document, DocumentFile documentFile, BackgroundJobs jobs, Consumer<String> notifier) {
        this.document = document;
        this.documentFile = documentFile;
        this.notifier = notifier;
        worker = jobs.latestOnly();
        document.loaded().listen(() -> {
            // The previous level's problems must not be shown, or clicked, as if they belonged to this level.
            worker.discardSubmitted();
            report = new DiagnosticsReport(List.of(), ProofStatus.MISSING, "Checking the proof");
            changed.fire();
            check();
        });
        documentFile.changed().listen(this::check);
        document.committedChanged().listen(() -> {
            if (!document.committed().equals(checked)) {
                check();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    /** The problems, with errors first. */
    public List<Problem> problems() {
        return report.problems();
    }

    public ProofStatus proofStatus() {
        return report.proof();
    }

    public String proofText() {
        return report.proofText();
    }

    /** The id of the object that a problem is about; empty if it is about the whole level. */
    public static List<String> affectedIds(Problem problem) {
        String object = problem.object();
        if (object != null) {
            return List.of(object);
        }
        boolean aboutHive = problem.code() == ProblemCode.HIVE_OFF_BOARD || problem.code() == ProblemCode.HIVE_IN_WALL;
        return aboutHive ? List.of(Selectables.HIVE) : List.of();
    }

    /** Checks the level again. Call it when files that the level uses may have changed. */
    public void check() {
        Level level = document.committed();
        Optional<Path> file = documentFile.file();
        List<Problem> readWarnings = documentFile.readWarnings();
        checked = level;
        worker.submit(
                () -> report(level, file, readWarnings),
                result -> {
                    report = result;
                    changed.fire();
                },
                failure -> {
                    String message = failure.message("The level cannot be checked.");
                    // The earlier report is dropped, because it may say that a broken level has no problems.
                    report = new DiagnosticsReport(
                            List.of(Problem.error(
                                    ProblemCode.INTERNAL_ERROR,
                                    file.map(Path::toString).orElse(""),
                                    message)),
                            level.proof() == null ? ProofStatus.MISSING : ProofStatus.INVALID,
                            "Proof not checked");
                    notifier.accept(message);
                    changed.fire();
                });
    }

    private static DiagnosticsReport report(Level level, Optional<Path> file, List<Problem> readWarnings) {
        List<Problem> problems = new ArrayList<>(LevelChecks.of(level));
        file.ifPresent(path -> problems.addAll(AssetResolver.problems(level, path)));
        problems.addAll(readWarnings);
        problems.sort(Problem.ERRORS_FIRST);
        Replay proof = level.proof();
        if (proof == null) {
            return new DiagnosticsReport(problems, ProofStatus.MISSING, "No proof yet");
        }
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), proof);
        return DesignChecks.failureReason(level, result)
                .map(why -> new DiagnosticsReport(problems, ProofStatus.INVALID, "Proof fails: " + why))
                .orElseGet(() -> new DiagnosticsReport(
                        problems, ProofStatus.VALID, "Proof holds: " + FlightResultText.score(level, result)));
    }
}
