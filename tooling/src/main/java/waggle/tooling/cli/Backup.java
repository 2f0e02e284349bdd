package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import waggle.levels.json.Place;
import waggle.levels.json.Problem;
import waggle.levels.storage.AtomicFile;

/** Saves a file's comments from a rewrite, which would drop them. */
final class Backup {
    private Backup() {}

    /** Copies a file to a free name beside it, and returns the warning that says so. */
    static Problem keep(Path file, String rewrite) throws IOException {
        Path copy = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(copy); number++) {
            copy = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        AtomicFile.write(copy, Files.readAllBytes(file));
        return Problem.warning(
                file.toString(), Place.START, rewrite + " drops comments; the file as it was is kept in " + copy);
    }
}
