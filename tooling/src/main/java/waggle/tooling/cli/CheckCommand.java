package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.check.LevelChecks;
import waggle.levels.json.LevelReader;
import waggle.levels.json.Problem;

@Command(
        name = "check",
        description = "Check levels, pack folders and built packs for faults and design slips.",
        footer = {"", "Errors exit with 1. Warnings alone exit with 0."})
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Level files, pack folders or .beepack files.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--json", description = "Print the problems as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            problems.addAll(check(path));
        }
        long errors = problems.stream().filter(Problem::isError).count();
        if (json) {
            terminal.print(Terminal.toJson(problems));
        } else {
            problems.forEach(problem -> terminal.say(problem.toString()));
            terminal.say(
                    problems.isEmpty()
                            ? "No problems."
                            : Terminal.count(errors, "error") + ", "
                                    + Terminal.count(problems.size() - errors, "warning") + ".");
        }
        return errors > 0 ? Main.FAULT : 0;
    }

    private static List<Problem> check(Path path) {
        return LevelChecks.of(LevelReader.read(path));
    }
}
