package waggle.benchmarks.rules;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import waggle.benchmarks.SmallHeapRunner;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Point;
import waggle.tooling.media.image.ImageHeaders;

/**
 * Checks, flies and draws levels at each limit of the format in a 256 MB heap, and checks that levels just over a limit
 * are refused.
 */
public final class LevelLimitsTrial {
    private final Path folder;
    private final SmallHeapRunner runner;

    private LevelLimitsTrial(Path folder) {
        this.folder = folder;
        runner = new SmallHeapRunner(folder);
    }

    /** Generates the JSON members of a level, with one quantity at the given size. */
    private interface LevelMembers {
        String at(int size) throws IOException;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        LevelLimitsTrial trial = new LevelLimitsTrial(Files.createDirectories(Path.of("benchmarks/target/limits")));
        trial.limit(
                "50,000 curved wasps",
                FormatLimits.OBJECTS,
                count -> objects(
                        count,
                        at -> "'type': 'wasp', 'curve': true, 'path': "
                                + List.of(
                                        pair(at), pair(at.plus(90, 0)), pair(at.plus(90, 90)), pair(at.plus(0, 90)))));
        trial.limit(
                "500,000 wall points",
                FormatLimits.ITEMS,
                count -> "'objects': [{'type': 'wall', 'points': "
                        + IntStream.range(0, count)
                                .mapToObj(i -> pair(new Point(i % 1000 * 32, 300 + i / 1000 * 64)))
                                .toList()
                        + "}]");
        trial.limit(
                "500,000 unknown keys",
                FormatLimits.ITEMS,
                count -> IntStream.range(0, count)
                        .mapToObj(i -> "'x-" + i + "': 'some text'")
                        .collect(Collectors.joining(",")));
        trial.limit(
                "16 MB",
                FormatLimits.FILE_BYTES,
                bytes -> "'x-pad': '" + "x".repeat(bytes - level("'x-pad': ''").length()) + "'");
        trial.limit(
                "nesting 64 deep",
                FormatLimits.NESTING,
                depth -> "'x-deep': " + "[".repeat(depth - 1) + "]".repeat(depth - 1));
        trial.limit(
                "600 s", FormatLimits.SECONDS, seconds -> "'physics': {'friction': 0, 'timeLimit': " + seconds + "}");
        trial.limit(
                "3,000 px/s", FormatLimits.SPEED, speed -> "'physics': {'launchMax': 3000, 'topSpeed': " + speed + "}");
        trial.limit(
                "a radius of 32,768 px",
                FormatLimits.MAX_SIDE,
                radius -> objects(20, at -> "'type': 'flower', 'x': 9, 'y': 9, 'radius': " + radius));
        trial.limit("an image of 8,192 px", ImageHeaders.MAX_SIDE, side -> {
            ImageIO.write(
                    new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY),
                    "png",
                    trial.folder.resolve("big.png").toFile());
            return "'background': 'big.png'";
        });
        System.exit(trial.runner.status());
    }

    private void limit(String name, int limit, LevelMembers members) throws IOException, InterruptedException {
        String file = Files.writeString(folder.resolve("level.json"), level(members.at(limit)))
                .toString();
        runner.run(name + ": check", true, "check", file);
        runner.run(
                name + ": screenshot",
                true,
                "play",
                file,
                "--screenshot",
                folder.resolve("shot.png").toString());
        Files.writeString(Path.of(file), level(members.at(limit + 1)));
        runner.run(name + ", and one more: check", false, "check", file);
    }

    /** The level always has the largest board, and has a proof so that every command also flies it. */
    private static String level(String members) {
        return ("{'width': 32768, 'height': 32768, 'hive': {'x': 100, 'y': 100}, 'proof': {'launch': {'angle': 33, 'power': 1}}, "
                        + members + "}")
                .replace('\'', '"');
    }

    private static String objects(int count, Function<Point, String> members) {
        return "'objects': "
                + IntStream.range(0, count)
                        .mapToObj(i -> "{" + members.apply(new Point(i % 230 * 140, i / 230 * 140)) + "}")
                        .toList();
    }

    private static String pair(Point point) {
        return "[" + (int) point.x() + "," + (int) point.y() + "]";
    }
}
