package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import waggle.levels.format.ReplayFiles;
import waggle.levels.io.ForeignFileException;
import waggle.levels.io.SafeFiles;
import waggle.tooling.pack.build.TaskFailures;

@Command(
        name = "play",
        description = "Play the campaign, a level or a pack.",
        footer = {
            "",
            "Examples:",
            "  waggle play",
            "  waggle play my-level.json --record best.json",
            "  waggle play --classic --seed 7",
            "  waggle play --screenshot shot.png --at 2"
        })
final class PlayCommand implements QuickCommand {
    @Mixin
    private Terminal terminal = new Terminal();

    @Parameters(
            arity = "0..1",
            paramLabel = "LEVEL|PACK|DIR",
            description =
                    "A level file, a .beepack, or a pack folder, which reloads when it is saved. Without it, the menu.")
    private @Nullable Path target;

    @Option(names = "--classic", description = "Play a random classic board.")
    private boolean classic;

    @Option(names = "--seed", paramLabel = "N", description = "Choose the classic board.")
    private @Nullable Long seed;

    @Option(
            names = "--replay",
            paramLabel = "FLIGHT",
            description = "Watch a replay file, a flight code or a challenge link, and then race it.",
            converter = ReplayArgument.ReplayConverter.class)
    private @Nullable ReplayArgument replay;

    @Option(names = "--record", paramLabel = "FILE", description = "Write each flight to this file when it ends.")
    private @Nullable Path record;

    @Option(
            names = "--screenshot",
            paramLabel = "PNG",
            description = "Draw a moment of the replay, or else of the proof, and exit. Needs no display.")
    private @Nullable Path screenshot;

    @Option(names = "--at", paramLabel = "SECONDS", description = "That moment, counted from the launch.")
    private @Nullable Double at;

    @Override
    public void take(QuickArguments arguments) {
        terminal = arguments.terminal();
        classic = arguments.flag("--classic");
        replay = arguments.replay("--replay");
        screenshot = arguments.path("--screenshot");
        at = arguments.decimal("--at");
        target = arguments.optionalFile();
    }

    @Override
    public Integer call() throws IOException {
        if (classic && target != null) {
            throw terminal.usageError("--classic makes its own board, so it takes no level or pack");
        } else if (seed != null && !classic) {
            throw terminal.usageError("--seed goes with --classic");
        } else if (at != null && screenshot == null) {
            throw terminal.usageError("--at goes with --screenshot");
        } else if (at != null && !(at >= 0 && Double.isFinite(at))) {
            throw terminal.usageError("--at takes seconds from 0 up");
        }
        if (record != null && !SafeFiles.isReplaceable(record, ReplayFiles.OWNERSHIP)) {
            return terminal.fail(List.of(TaskFailures.problem(new ForeignFileException(record))), false);
        }
        return ServiceLoader.load(GameLauncher.class)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the game is not on the class path"))
                .play(new PlayRequest(target, classic, seed, replay, record, screenshot, at));
    }
}
