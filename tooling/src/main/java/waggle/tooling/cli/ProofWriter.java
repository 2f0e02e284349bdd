package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileErrors;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.Candidate;

/** Puts a flight into a level's file as its proof, without losing anything that is there. */
final class ProofWriter {
    private final Terminal terminal;
    private final Path file;

    ProofWriter(Terminal terminal, Path file) {
        this.terminal = terminal;
        this.file = file;
    }

    /** Returns whether the file now has a proof at least as good. {@code searched} is the level as it was read. */
    boolean store(Level searched, Candidate flight) {
        ParseResult<Level> now = LevelReader.read(file);
        if (!searched.equals(now.value().orElse(null))) {
            return fail(ProblemCode.FILE_CHANGED, "changed during the search, so the proof was not stored");
        }
        Replay proof = searched.proof();
        FlightResult proven = proof == null ? null : ReplayPlayer.fly(LevelCompiler.compile(searched), proof);
        if (proven != null
                && proven.cleared()
                && proven.score() >= flight.result().score()) {
            terminal.note("Kept the proof in " + file + ", which scores " + proven.score());
            return true;
        }
        try {
            if (now.hasComments()) {
                terminal.report(List.of(CommentBackup.keep(file, "storing the proof")));
            }
            RecordWriter.save(searched.withProof(flight.replay()), file);
            terminal.note("Stored the proof in " + file);
            return true;
        } catch (IOException e) {
            return fail(ProblemCode.FILE_UNWRITABLE, "cannot be rewritten: " + FileErrors.cause(e));
        }
    }

    private boolean fail(ProblemCode code, String why) {
        terminal.report(List.of(Problem.error(code, file.toString(), why)));
        return false;
    }
}
