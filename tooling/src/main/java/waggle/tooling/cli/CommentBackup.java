package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/** Backs up a file with comments before a rewrite drops them. */
final class CommentBackup {
    private CommentBackup() {}

    /** Copies the file to an unused {@code .bak} name in its folder, and returns a warning that names the copy. */
    static Problem create(Path file, String operation) throws IOException {
        Path copy = file.resolveSibling(file.getFileName() + ".bak");
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = file.resolveSibling(file.getFileName() + "." + number + ".bak");
        }
        SafeFiles.copy(file, copy, Ownership.NEW_FILE);
        return Problem.warning(
                ProblemCode.COMMENTS_DROPPED,
                file.toString(),
                SourceLocation.START,
                operation + " drops comments; the file as it was is kept in " + copy);
    }
}
