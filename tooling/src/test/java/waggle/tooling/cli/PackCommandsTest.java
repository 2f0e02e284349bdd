package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.format.JsonText;
import waggle.tooling.pack.build.SamplePack;

class PackCommandsTest extends CommandTestBase {
    @TempDir
    Path scratch;

    private SamplePack sample;
    private Path built;

    @BeforeEach
    void writePack() throws IOException {
        sample = new SamplePack(scratch);
        built = sample.folder.resolve("dist/orchard-1.0.0.beepack");
    }

    @Test
    void aNewPackBuildsStrictlyInstallsIsListedAndUninstalls() {
        Path folder = scratch.resolve("Мой Pack");
        assertThat(run("new", folder)).isZero();
        assertThat(run("pack", folder, "--strict", "--quiet")).isZero();
        assertThat(out + err).isEmpty();
        assertThat(run("install", folder.resolve("dist/мой-pack-1.0.0.beepack")))
                .isZero();
        assertThat(run("list")).isZero();
        assertThat(out).contains("Мой Pack 1.0.0, 1 level");
        assertThat(run("list", "--json")).isZero();
        assertThat(out).contains("{\"id\": \"мой-pack\", \"name\": \"Мой Pack\", \"version\": \"1.0.0\"");
        assertThat(run("uninstall", "мой-pack")).isZero();
        assertThat(run("uninstall", "мой-pack")).isOne();
        assertThat(run("new", folder)).isOne();
        assertThat(err).contains("is a pack already");
    }

    @Test
    void jsonIsOneLineAndAloneOnStandardOutput() throws IOException {
        run("pack", sample.folder);
        sample.write("levels/2.json", SamplePack.level(5, "../art/rose.png"));
        assertThat(run("pack", sample.folder, "--json", "--explain")).isZero();
        assertThat(out.strip().replaceAll("\"[0-9a-f]{16}\"", "F"))
                .isEqualTo("{\"ok\": true, \"output\": " + JsonText.string(built.toString())
                        + ", \"fingerprint\": F, \"rebuilt\": [\"levels/2.json\"], \"problems\": []}");
        assertThat(err).contains("levels/2.json: rebuilt because levels/2.json changed");
        assertThat(run("pack", scratch.resolve("nowhere"), "--json")).isOne();
        assertThat(out).startsWith("{\"ok\": false, \"output\": null").contains("no such folder");
    }

    @Test
    @Timeout(120)
    void watchPrintsALineForEachBuildAsItEnds() throws Exception {
        PipedWriter pipe = new PipedWriter();
        BufferedReader lines = new BufferedReader(new PipedReader(pipe, 1 << 16));
        String[] command = {"pack", sample.folder.toString(), "--watch", "--debounce", "5", "--json"};
        Thread watcher =
                new Thread(() -> Main.run(new PrintWriter(pipe, true), new PrintWriter(Writer.nullWriter()), command));
        watcher.start();
        try {
            assertThat(lines.readLine()).contains("\"ok\": true");
            Files.move(sample.write("levels/.new", "{"), sample.folder.resolve("levels/3.json"));
            assertThat(lines.readLine()).contains("\"ok\": false", "\"rebuilt\": [\"levels/3.json\"]");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }

    @Test
    void theSummaryListsWhatWasRebuiltAndReused() throws IOException {
        run("pack", sample.folder);
        sample.write("art/daisy.png", SamplePack.png(8));
        run("pack", sample.folder);
        assertThat(out.strip())
                .matches(
                        ".*beepack: rebuilt art/daisy.png, levels/10.json; reused 4 files; \\d\\.\\d kB, fingerprint \\w{16}");
        run("pack", sample.folder, "--clean");
        assertThat(out).contains("rebuilt 6 files; reused 0 files");
    }

    @Test
    void verbosePrintsEveryKindOfEventWithRelativeOrFullPaths() {
        run("pack", sample.folder, "--verbose");
        assertThat(out)
                .contains(
                        "read    art/rose.png",
                        "ran     level levels/1.json",
                        "wrote   dist/orchard",
                        "cache   .waggle-cache");
        run("pack", sample.folder, "--verbose", "--full-paths");
        assertThat(out).contains("reused  level " + sample.folder.resolve("levels/1.json"));
        assertThat(run("pack", sample.folder, "--verbose", "--quiet")).isEqualTo(2);
    }

    @Test
    void checkTakesLevelsFoldersAndBuiltPacks() throws IOException {
        run("pack", sample.folder);
        assertThat(run("check", sample.folder, built, sample.folder.resolve("pack.json")))
                .isZero();
        assertThat(out).contains("No problems");
        Files.delete(sample.folder.resolve("art/daisy.png"));
        Files.write(built, new byte[30]);
        assertThat(run("check", sample.folder, sample.folder.resolve("levels/10.json"), built))
                .isOne();
        assertThat(out).contains("daisy.png\" does not exist", "not a zip file", "3 errors");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "No file can have such a name")
    void controlCharactersInNamesReachTheTerminalAsPlainText() throws IOException {
        sample.write(
                "pack.json",
                "{\"id\": \"esc\", \"version\": \"1\", \"name\": \"a\\u001b[2J\", \"levels\": [\"levels/*\"]}");
        sample.write(
                "levels/\033[31m.json", SamplePack.level(1, "../art/rose.png").replace("proof", "x-proof"));
        run("pack", sample.folder, "--verbose");
        String printed = out + err;
        run("install", built.resolveSibling("esc-1.beepack"));
        printed += out + err;
        run("list");
        assertThat(printed + out).doesNotContain("\033").contains("\\u001b[31m.json", "Installed a\\u001b[2J");
        assertThat(run("uninstall", "esc")).isZero();
    }

    @Test
    void withOutAndCacheElsewhereTheSourceIsLeftUntouched() {
        for (String rebuilt : List.of("rebuilt 6 files", "rebuilt nothing")) {
            run("pack", sample.folder, "--out", scratch.resolve("out"), "--cache", scratch.resolve("cache"));
            assertThat(out).contains(rebuilt);
        }
        assertThat(sample.folder.toFile().list()).containsExactlyInAnyOrder("art", "levels", "pack.json");
    }

    @Test
    void installingASourceFolderSaysWhatToDo() {
        assertThat(run("install", sample.folder)).isOne();
        assertThat(err).contains("waggle pack");
    }
}
