package waggle.benchmarks.crash;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waggle.levels.model.FieldDescriptor;

/**
 * Kills each {@link CrashScenario} at random moments, and makes its writes fail at random file sizes. After each
 * failure, the stored data must be entirely in one of the two states, and the next run must produce the right state.
 * The arguments are the number of kills and the number of disk failures.
 */
public final class CrashTrial {
    private static final int MAX_RUN_MILLIS = 250;

    private final CrashScenario scenario;
    private final Path folder;
    private final List<ByteBuffer> states = new ArrayList<>();
    private final Random random = new Random(1);
    private int interruptedWrites;

    private CrashTrial(CrashScenario scenario) throws IOException {
        this.scenario = scenario;
        folder = Files.createTempDirectory(Files.createDirectories(Path.of("benchmarks/target")), "crash");
        for (int state = 0; state < 2; state++) {
            scenario.run(folder, state);
            states.add(ByteBuffer.wrap(scenario.readStored(folder)));
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        int kills = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        int failures = args.length > 1 ? Integer.parseInt(args[1]) : 20;
        for (CrashScenario scenario : CrashScenario.values()) {
            CrashTrial trial = new CrashTrial(scenario);
            for (int i = 0; i < kills; i++) {
                trial.kill();
            }
            for (int i = 0; i < failures; i++) {
                trial.failDisk();
            }
            System.out.printf(
                    "%-14s whole after each of %d kills (%d inside a write) and %d disk failures%n",
                    FieldDescriptor.jsonName(scenario), kills, trial.interruptedWrites, failures);
        }
    }

    private void kill() throws IOException, InterruptedException {
        Set<Path> before = files();
        Process writer = start("unlimited");
        if (writer.getInputStream().read() < 0) {
            throw new IOException(scenario + " did not start");
        }
        TimeUnit.MICROSECONDS.sleep(random.nextInt(MAX_RUN_MILLIS * 1000));
        writer.destroyForcibly().waitFor();
        // Only a kill between the start of a write and its rename leaves a temporary file behind.
        interruptedWrites += before.containsAll(files()) ? 0 : 1;
        verify();
    }

    private void failDisk() throws IOException, InterruptedException {
        // The limit is in blocks of 512 bytes. It is always reached, because every scenario writes a file of more than
        // 20 kB.
        if (start(String.valueOf(1 + random.nextInt(40))).waitFor() != WriterProcess.EXIT_IO_ERROR) {
            throw new IOException(scenario + " did not report its failure");
        }
        verify();
    }

    /** The limit on file size makes a real write fail half way, and needs no privileges. */
    private Process start(String blocks) throws IOException {
        return new ProcessBuilder(
                        "sh",
                        "-c",
                        "ulimit -f " + blocks + " && exec \"$@\"",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        WriterProcess.class.getName(),
                        scenario.name(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
    }

    private void verify() throws IOException {
        if (!states.contains(ByteBuffer.wrap(scenario.readStored(folder)))) {
            throw new IOException(scenario + " left neither state in " + folder);
        }
        int next = random.nextInt(2);
        scenario.run(folder, next);
        if (!states.get(next).equals(ByteBuffer.wrap(scenario.readStored(folder)))) {
            throw new IOException("the next " + scenario + " went wrong in " + folder);
        }
    }

    private Set<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.collect(Collectors.toSet());
        }
    }

    /** Alternates between a scenario's two states until it fails or is killed. */
    public static final class WriterProcess {
        static final int EXIT_IO_ERROR = 3;

        private WriterProcess() {}

        public static void main(String[] args) {
            try {
                for (int round = 0; ; round++) {
                    CrashScenario.valueOf(args[0]).run(Path.of(args[1]), round % 2);
                    if (round == 0) {
                        System.out.println("running");
                    }
                }
            } catch (IOException e) {
                System.exit(EXIT_IO_ERROR);
            }
        }
    }
}
