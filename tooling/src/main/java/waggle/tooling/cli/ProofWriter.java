package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileErrors;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.Candidate;

/**
 * Stores a flight as the proof in a level file. It never replaces a better proof, keeps edits that were made during the
 * search, and backs up a file that has comments.
 */
final class ProofWriter {
    private final Terminal terminal;
    private final Path file;

    ProofWriter(Terminal terminal, Path file) {
        this.terminal = terminal;
        this.file = file;
    }

    /**
     * Returns empty if the file now has a proof that is at least as good, and otherwise the reason why not.
     * {@code searched} is the level that the solver was given.
     */
    Optional<Problem> store(Level searched, Candidate candidate) {
        ParseResult<Level> current = LevelReader.read(file);
        if (!searched.equals(current.value().orElse(null))) {
            return fail(ProblemCode.FILE_CHANGED, "changed during the search, so the proof was not stored");
        }
        Replay proof = searched.proof();
        FlightResult proofResult = proof == null ? null : ReplayPlayer.fly(LevelCompiler.compile(searched), proof);
        if (proofResult != null
                && proofResult.cleared()
                && proofResult.score() >= candidate.result().score()) {
            terminal.printErrorLine("Kept the proof in " + file + ", which scores " + proofResult.score());
            return Optional.empty();
        }
        try {
            if (current.hasComments()) {
                terminal.report(List.of(CommentBackup.create(file, "storing the proof")));
            }
            RecordWriter.save(searched.withProof(candidate.replay()), file, Ownership.NAMED_BY_USER);
            terminal.printErrorLine("Stored the proof in " + file);
            return Optional.empty();
        } catch (IOException e) {
            return fail(ProblemCode.FILE_UNWRITABLE, "cannot be rewritten: " + FileErrors.cause(e));
        }
    }

    private Optional<Problem> fail(ProblemCode code, String reason) {
        return Optional.of(Problem.error(code, file.toString(), reason));
    }
}
