package waggle.tooling.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.flight.FlightCode;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.model.Level;
import waggle.levels.model.Replay;

@Command(
        name = "sim",
        description = "Fly a replay, or a level's proof, with no window.",
        footer = {"", "Exits with 0 whatever the flight's outcome."})
final class SimCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(index = "0", paramLabel = "LEVEL", description = "A level file.")
    private Path levelFile = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "REPLAY",
            description = "A replay file, a flight code or a challenge link. Without it, the level's proof.",
            converter = ReplayArgument.ReplayConverter.class)
    private @Nullable ReplayArgument flight;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        json = arguments.flag("--json");
        levelFile = arguments.file();
        flight = arguments.optionalReplay();
    }

    @Override
    public Integer call() {
        ParseResult<Level> parsed = LevelReader.read(levelFile);
        List<Problem> problems = new ArrayList<>(parsed.problems());
        Level level = parsed.value().orElse(null);
        Replay replay = level == null ? null : level.proof();
        if (flight != null) {
            replay = flight.read(problems);
        } else if (level != null && replay == null) {
            problems.add(Problem.error(
                    ProblemCode.MISSING_PROOF,
                    parsed.file(),
                    "the level has no proof: name a replay, or make one with 'waggle solve --write'"));
        }
        if (level == null || replay == null) {
            return terminal.fail(problems, json);
        }
        FlightResult result = ReplayPlayer.fly(LevelCompiler.compile(level), replay);
        String source = flight == null ? levelFile.toString() : flight.name();
        LevelFingerprint.mismatch(replay, level, result)
                .ifPresent(reason -> problems.add(
                        Problem.warning(ProblemCode.REPLAY_MISMATCH, source, SourceLocation.START, reason)));
        terminal.report(problems);
        if (json) {
            terminal.print(FlightReport.json(result).put("code", FlightCode.of(replay, LevelFingerprint.of(level))));
        } else {
            FlightReport.lines(level, result).forEach(terminal::printLine);
        }
        return 0;
    }
}
