package waggle.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;

/**
 * Runs Jazzer on each {@link FuzzedReader}. The arguments are a work folder, the seconds for each reader, and either
 * "all" or a comma-separated list of names.
 */
public final class FuzzRunner {
    private static final Pattern DONE = Pattern.compile("Done (\\d+) runs in (\\d+) second");

    private FuzzRunner() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        boolean passed = true;
        for (FuzzedReader reader : FuzzedReader.values()) {
            String name = FieldDescriptor.jsonName(reader);
            if (args[2].equals("all") || List.of(args[2].split(",", -1)).contains(name)) {
                passed &= fuzz(reader, Path.of(args[0], name).toAbsolutePath(), args[1]);
            }
        }
        System.exit(passed ? 0 : 1);
    }

    private static boolean fuzz(FuzzedReader reader, Path folder, String seconds)
            throws IOException, InterruptedException {
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        Files.write(corpus.resolve("seed"), reader.seed(new FuzzPack(folder)));
        Path log = folder.resolve("log");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + FuzzTarget.class.getName(),
                        "--target_args=" + reader.name(),
                        "--instrumentation_includes=waggle.**:com.fasterxml.**:com.twelvemonkeys.**:com.jcraft.**:javazoom.**",
                        "-max_total_time=" + seconds,
                        "-timeout=60",
                        "-max_len=8192",
                        corpus.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        Matcher done = DONE.matcher(new String(Files.readAllBytes(log), UTF_8));
        boolean passed = status == 0 && done.find();
        System.out.printf(
                "%-10s %s%n",
                FieldDescriptor.jsonName(reader),
                passed ? done.group(1) + " inputs in " + done.group(2) + " s, nothing found" : "FAILED: see " + log);
        return passed;
    }

    /** What Jazzer calls. */
    public static final class FuzzTarget {
        private static @Nullable FuzzedReader reader;
        private static @Nullable FuzzPack fuzzPack;

        private FuzzTarget() {}

        public static void fuzzerInitialize(String[] args) throws IOException {
            reader = FuzzedReader.valueOf(args[0]);
            fuzzPack = new FuzzPack(Path.of("").toAbsolutePath());
        }

        public static void fuzzerTestOneInput(byte[] input) throws IOException {
            Objects.requireNonNull(reader).read(input, Objects.requireNonNull(fuzzPack));
        }
    }
}
