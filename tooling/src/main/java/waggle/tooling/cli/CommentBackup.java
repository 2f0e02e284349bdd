package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.AtomicFile;

/** Saves a file's comments from a rewrite, which would drop them. */
final class CommentBackup {
    private CommentBackup() {}

    /** Copies a file to a free name beside it, and returns the warning that says so. */
    static Problem keep(Path file, String rewrite) throws IOException {
        Path copy = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(copy); number++) {
            copy = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        AtomicFile.write(copy, Files.readAllBytes(file));
        return Problem.warning(
                ProblemCode.COMMENTS_DROPPED,
                file.toString(),
                SourceLocation.START,
                rewrite + " drops comments; the file as it was is kept in " + copy);
    }
}
