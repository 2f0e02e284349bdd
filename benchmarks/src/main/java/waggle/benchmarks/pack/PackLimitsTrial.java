package waggle.benchmarks.pack;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import waggle.benchmarks.SmallHeapRunner;
import waggle.tooling.pack.format.PackLimits;

/** Builds and installs packs of 1 GB, and just under and over each limit of a built pack, in a 256 MB heap. */
public final class PackLimitsTrial {
    private static final String LEVEL = "{\"width\": 800, \"height\": 600, \"hive\": {\"x\": 80, \"y\": 300}, %s}";
    private static final int MARGIN_BYTES = 1 << 20;
    private static final int FRAMES_IN_A_LEVEL = 100;

    private final Path source;
    private final Path home;
    private final SmallHeapRunner runner;

    private PackLimitsTrial(Path work) {
        source = work.resolve("source");
        home = work.resolve("home");
        runner = new SmallHeapRunner(home);
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("waggle-limits");
        PackLimitsTrial trial = new PackLimitsTrial(work);
        try {
            trial.music("1 GB", 1L << 30, true);
            trial.music("1 MB under 2 GB", PackLimits.BYTES - MARGIN_BYTES, true);
            trial.music("over 2 GB", PackLimits.BYTES, false);
            trial.entries(PackLimits.ENTRIES);
            trial.entries(PackLimits.ENTRIES + 1);
        } finally {
            PackGenerator.delete(work);
        }
        System.exit(trial.runner.status());
    }

    private void music(String name, long bytes, boolean withinLimit) throws IOException, InterruptedException {
        reset();
        try (RandomAccessFile wav =
                new RandomAccessFile(source.resolve("art/long.wav").toFile(), "rw")) {
            // The header says 16-bit stereo at 44.1 kHz, and states no length.
            wav.writeBytes("RIFF....WAVEfmt \20\0\0\0\1\0\2\0D\254\0\0\20\261\2\0\4\0\20\0data\377\377\377\377");
            wav.setLength(bytes);
        }
        Files.writeString(PackGenerator.level(source, 0), LEVEL.formatted("\"music\": \"../art/long.wav\""));
        buildAndInstall(name, withinLimit);
    }

    private void entries(int count) throws IOException, InterruptedException {
        reset();
        byte[] onePixelPng = PackGenerator.noisePng(1, new Random(1));
        // The manifest is the first entry.
        for (int entries = 1, level = 0; entries < count; level++) {
            List<String> frames = new ArrayList<>();
            for (entries++; entries < count && frames.size() < FRAMES_IN_A_LEVEL; entries++) {
                Files.write(source.resolve("art/" + entries + ".png"), onePixelPng);
                frames.add("\"../art/" + entries + ".png\"");
            }
            String flower = "\"objects\": [{\"type\": \"flower\", \"x\": 400, \"y\": 300, \"sprite\": " + frames + "}]";
            Files.writeString(PackGenerator.level(source, level), LEVEL.formatted(flower));
        }
        Thread.sleep(TimedCommand.SETTLE_MILLIS);
        buildAndInstall(String.format(Locale.ROOT, "%,d entries", count), count <= PackLimits.ENTRIES);
    }

    private void reset() throws IOException {
        PackGenerator.delete(source);
        PackGenerator.delete(home);
        PackGenerator.createEmpty(source);
    }

    private void buildAndInstall(String name, boolean withinLimit) throws IOException, InterruptedException {
        runner.run(name + ": build", withinLimit, "pack", source.toString(), "--quiet");
        if (withinLimit) {
            runner.run(name + ": no change", true, "pack", source.toString(), "--quiet");
            runner.run(
                    name + ": install",
                    true,
                    "install",
                    source.resolve("dist/big-1.beepack").toString());
        }
    }
}
