package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.asset.LevelChecks;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.format.PackFile;

@Command(
        name = "check",
        description = "Check levels, pack folders and built packs for faults and design slips.",
        footer = {"", "Errors exit with 1. Warnings alone exit with 0."})
final class CheckCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Level files, pack folders or .beepack files.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Print the problems as JSON.")
    private boolean json;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        json = arguments.flag("--json");
        paths = arguments.files();
    }

    @Override
    public Integer call() throws IOException {
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            problems.addAll(check(path));
        }
        long errors = problems.stream().filter(Problem::isError).count();
        if (json) {
            terminal.print(Terminal.toJson(problems));
        } else {
            problems.forEach(problem -> terminal.printLine(problem.toString()));
            terminal.printLine(
                    problems.isEmpty()
                            ? "No problems."
                            : Plurals.count(errors, "error") + ", " + Plurals.count(problems.size() - errors, "warning")
                                    + ".");
        }
        return errors > 0 ? Main.EXIT_FAILURE : 0;
    }

    private static List<Problem> check(Path path) throws IOException {
        if (path.endsWith(PackFile.NAME) && Files.exists(path)) {
            return check(path.resolveSibling(""));
        } else if (Pack.isSource(path)) {
            return Packer.of(path, PackOptions.CHECK_ONLY).build().problems();
        } else if (Pack.isPack(path)) {
            return BuiltPack.check(path);
        }
        ParseResult<Level> parsed = LevelReader.read(path);
        List<Problem> problems = new ArrayList<>(LevelChecks.of(parsed));
        problems.addAll(AssetResolver.problems(parsed, path));
        problems.sort(Problem.BY_LOCATION);
        return problems;
    }
}
