package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import waggle.levels.flight.Course;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Playback;
import waggle.levels.json.LevelReader;
import waggle.levels.json.Parsed;
import waggle.levels.json.Problem;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;
import waggle.levels.solver.Attempt;
import waggle.levels.storage.FileErrors;

/** Puts a flight into a level's file as its proof, without losing anything that is there. */
final class ProofStore {
    private final Terminal terminal;
    private final Path file;

    ProofStore(Terminal terminal, Path file) {
        this.terminal = terminal;
        this.file = file;
    }

    /** Returns whether the file now has a proof at least as good. {@code searched} is the level as it was read. */
    boolean store(Level searched, Attempt flight) {
        Parsed<Level> now = LevelReader.read(file);
        if (!searched.equals(now.value().orElse(null))) {
            return fail("changed during the search, so the proof was not stored");
        }
        Replay proof = searched.proof();
        FlightResult proven = proof == null ? null : Playback.fly(Course.of(searched), proof);
        if (proven != null
                && proven.cleared()
                && proven.score() >= flight.result().score()) {
            terminal.note("Kept the proof in " + file + ", which scores " + proven.score());
            return true;
        }
        try {
            if (now.hasComments()) {
                terminal.report(List.of(Backup.keep(file, "storing the proof")));
            }
            RecordWriter.save(searched.withProof(flight.replay()), file);
            terminal.note("Stored the proof in " + file);
            return true;
        } catch (IOException e) {
            return fail("cannot be rewritten: " + FileErrors.cause(e));
        }
    }

    private boolean fail(String why) {
        terminal.report(List.of(Problem.error(file.toString(), why)));
        return false;
    }
}
