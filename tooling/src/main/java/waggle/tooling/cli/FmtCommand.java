package waggle.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileErrors;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;

@Command(
        name = "fmt",
        description = "Rewrite levels as the editor saves them.",
        footer = {
            "",
            "The form is UTF-8 with LF, a fixed key order, one object a line and shortest",
            "numbers. It has no comments, so a file with comments is first copied to",
            "NAME.bak."
        })
final class FmtCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "1..*", paramLabel = "LEVEL", description = "Level files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--check",
            description = "Change nothing; name the files that would change, and exit with 1 if any would.")
    private boolean check;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        check = arguments.flag("--check");
        files = arguments.files();
    }

    @Override
    public Integer call() {
        boolean ok = true;
        for (Path file : files) {
            try {
                ok &= format(file);
            } catch (IOException e) {
                terminal.report(List.of(Problem.error(
                        ProblemCode.FILE_UNWRITABLE, file.toString(), "cannot be rewritten: " + FileErrors.cause(e))));
                ok = false;
            }
        }
        return ok ? 0 : Main.EXIT_FAILURE;
    }

    private boolean format(Path file) throws IOException {
        ParseResult<Level> parsed = LevelReader.read(file);
        terminal.report(parsed.problems());
        Level level = parsed.value().orElse(null);
        if (level == null) {
            return false;
        }
        byte[] before = Files.readAllBytes(file);
        if (Arrays.equals(before, RecordWriter.text(level).getBytes(UTF_8))) {
            return true;
        }
        if (check) {
            terminal.printLine(file + " is not formatted"
                    + (parsed.hasComments() ? ", and formatting would drop its comments" : ""));
            return false;
        }
        if (parsed.hasComments()) {
            terminal.report(List.of(CommentBackup.create(file, "formatting")));
        }
        RecordWriter.save(level, file, Ownership.NAMED_BY_USER);
        terminal.printLine("Formatted " + file);
        return true;
    }
}
