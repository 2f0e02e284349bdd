package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.io.FileNames;
import waggle.tooling.pack.build.SamplePack;

/** Commands that are pointed at the user's own files, or that fail, lose nothing. */
class UsersFilesTest extends CommandTestBase {
    @TempDir
    Path scratch;

    private SamplePack sample;

    @BeforeEach
    void writePack() throws IOException {
        sample = new SamplePack(scratch);
    }

    @Test
    void cleanKeepsEveryBuiltVersionUntilABuildSucceeds() throws IOException {
        run("pack", sample.folder);
        sample.writePackFile("1.1", "\"levels/*.json\"");
        run("pack", sample.folder);
        Path broken = sample.write("levels/broken.json", "{");
        File dist = sample.folder.resolve("dist").toFile();

        assertThat(run("pack", sample.folder, "--clean")).isOne();
        assertThat(dist.list()).containsExactlyInAnyOrder("orchard-1.0.0.beepack", "orchard-1.1.beepack");

        Files.delete(broken);
        assertThat(run("pack", sample.folder, "--clean")).isZero();
        assertThat(dist.list()).containsExactly("orchard-1.1.beepack");
    }

    @ParameterizedTest
    @CsvSource({
        "--out, --dev, orchard-1.0.0.beepack",
        "--out, --clean, orchard-1.0.0.beepack",
        "--out, --unzipped, orchard-1.0.0/manifest.json",
        "--cache, --dev, results",
        "--cache, --dev, results.new"
    })
    void packNamesAFileThatIsInItsWay(String option, String flag, String name) throws IOException {
        Path mine = sample.write("mine/" + name, "my own");

        assertThat(run("pack", sample.folder, flag, option, sample.folder.resolve("mine"), "--json"))
                .isOne();
        assertThat(out).contains("foreign-file", FileNames.of(mine));
        assertThat(mine).hasContent("my own");
        assertThat(mine.getParent().toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--dev", "--unzipped"})
    void anOutputFromAnotherCacheIsReplaced(String flag) {
        assertThat(run("pack", sample.folder, flag)).isZero();
        assertThat(run("pack", sample.folder, flag, "--cache", scratch.resolve("cache")))
                .isZero();
    }

    @Test
    void aPathThroughAMissingFolderIsGuardedLikeAnyOther() throws IOException {
        Path level = sample.folder.resolve("levels/1.json");
        String text = Files.readString(level);
        Path detour = sample.folder.resolve("new/..");

        assertThat(run("solve", level, "--out", detour.resolve("levels/1.json")))
                .isEqualTo(2);
        assertThat(run("new", detour)).isOne();
        assertThat(run("pack", sample.folder, "--cache", detour)).isOne();
        assertThat(level).hasContent(text);
        assertThat(sample.folder.toFile().list()).containsExactlyInAnyOrder("art", "levels", "pack.json");

        assertThat(run("pack", sample.folder, "--out", detour.resolve("out"))).isZero();
        assertThat(Path.of(out.substring(0, out.indexOf(": rebuilt")))).exists();
    }

    @Test
    void aFlightReplacesAnEarlierOneButNotALevel() throws IOException {
        Path level = sample.folder.resolve("levels/1.json");
        Path other = sample.folder.resolve("levels/2.json");
        String text = Files.readString(other);

        assertThat(run("solve", level, "--out", other)).isOne();
        assertThat(err).contains(other.toString());
        assertThat(run("play", level, "--record", other)).isOne();
        assertThat(err).contains(other.toString());
        assertThat(other).hasContent(text);

        Path replay = Files.createFile(scratch.resolve("flight.json"));
        for (int time = 0; time < 2; time++) {
            run("solve", level, "--effort", 1, "--out", replay);
            assertThat(err).contains("Wrote the replay");
        }
    }

    @Test
    @Timeout(120)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A watched folder cannot be renamed, and links need a privilege")
    void watchFollowsThePathAndSaysWhenItIsGone() throws Exception {
        Path link = Files.createSymbolicLink(scratch.resolve("current"), sample.folder);
        PipedWriter pipe = new PipedWriter();
        BufferedReader lines = new BufferedReader(new PipedReader(pipe, 1 << 16));
        String[] command = {"pack", link.toString(), "--watch", "--clean", "--json"};
        Thread watcher =
                new Thread(() -> Main.run(new PrintWriter(pipe, true), new PrintWriter(Writer.nullWriter()), command));
        watcher.start();
        try {
            assertThat(lines.readLine()).contains("orchard-1.0.0");
            sample.writePackFile("1.1", "\"levels/*.json\"");
            awaitLine(lines, "orchard-1.1.");

            Path second = packOfVersion("2");
            Files.move(sample.folder, scratch.resolve("first"));
            Files.move(second, sample.folder);
            awaitLine(lines, "orchard-2.");
            sample.write("levels/1.json", SamplePack.level(7, "../art/rose.png"));
            awaitLine(lines, "[\"levels/1.json\"]");

            Files.move(sample.folder, scratch.resolve("second"));
            awaitLine(lines, "the folder is gone");
            assertThat(sample.folder).doesNotExist();

            Files.delete(link);
            Files.createSymbolicLink(link, packOfVersion("3"));
            awaitLine(lines, "orchard-3.");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    private Path packOfVersion(String version) throws IOException {
        SamplePack other = new SamplePack(scratch.resolve(version));
        other.writePackFile(version, "\"levels/*.json\"");
        return other.folder;
    }

    private static void awaitLine(BufferedReader lines, String text) throws IOException {
        while (!lines.readLine().contains(text)) {
            // Builds in between depend on timing.
        }
    }
}
