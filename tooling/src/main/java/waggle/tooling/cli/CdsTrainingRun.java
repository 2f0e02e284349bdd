package waggle.tooling.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Sprite;

/**
 * Runs the console commands in the given empty folder. The launcher puts the classes that this loads in a class data
 * sharing (CDS) archive, which shortens start-up.
 */
public final class CdsTrainingRun {
    private static final String ONE_PIXEL_PNG =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR4nGNgaGD4DwAChAGA+gVWHQAAAABJRU5ErkJggg==";

    private CdsTrainingRun() {}

    public static void main(String[] args) throws IOException {
        runCommands(Path.of(args[0]));
        // This comes last, because it exits the JVM.
        Main.main(new String[] {"--version"});
    }

    public static void runCommands(Path folder) throws IOException {
        String pack = folder.resolve("pack").toString();
        String level = Path.of(pack, "levels", "01-first-flight.json").toString();
        run("new", pack);
        SafeFiles.write(
                Path.of(pack, "levels", "ground.png"),
                Ownership.NEW_FILE,
                Base64.getDecoder().decode(ONE_PIXEL_PNG));
        RecordWriter.save(everyKind(), Path.of(pack, "levels", "every-kind.json"), Ownership.NEW_FILE);
        run("pack", pack, "--out", folder.resolve("out").toString(), "--json");
        run("pack", pack);
        run("pack", pack, "--explain");
        run("check", pack, level);
        run("sim", level);
        run("sim", level, "--json");
        run("fmt", "--check", level);
        run("generate", "--seed", "1");
        run("solve", level, "--effort", "1");
        run("list");
        run("--help");
    }

    private static Level everyKind() {
        List<Point> line = List.of(new Point(300, 100), new Point(400, 100), new Point(400, 200));
        List<LevelObject> objects = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            LevelObject object = kind.create(kind.name(), 400, 300);
            objects.add(object instanceof PolylineObject polyline ? polyline.withPoints(line) : object);
            if (object instanceof Linked) {
                objects.add(kind.create(kind.name() + "-entry", 600, 300)
                        .with("to", kind.name())
                        .with("sprite", Sprite.of("ground.png")));
            }
        }
        return Level.empty("Every kind", 800, 600, Hive.at(80, 80))
                .with("background", "ground.png")
                .withObjects(objects);
    }

    private static void run(String... args) {
        PrintWriter discard = new PrintWriter(Writer.nullWriter());
        if (Main.run(discard, discard, args) != 0) {
            throw new IllegalStateException(String.join(" ", args));
        }
    }
}
