package waggle.tooling.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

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
        // Last, because it exits.
        Main.main(new String[] {"--version"});
    }

    public static void runCommands(Path folder) throws IOException {
        String pack = folder.resolve("pack").toString();
        String level = Path.of(pack, "levels", "01-first-flight.json").toString();
        run("new", pack);
        Files.write(Path.of(pack, "levels", "ground.png"), Base64.getDecoder().decode(ONE_PIXEL_PNG));
        Files.writeString(
                Path.of(pack, "levels", "with-asset.json"),
                "{\"width\": 800, \"height\": 600, \"hive\": {\"x\": 80, \"y\": 80}, \"background\": \"ground.png\"}");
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

    private static void run(String... args) {
        PrintWriter discard = new PrintWriter(Writer.nullWriter());
        if (Main.run(discard, discard, args) != 0) {
            throw new IllegalStateException(String.join(" ", args));
        }
    }
}
