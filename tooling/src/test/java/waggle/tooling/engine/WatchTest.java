package waggle.tooling.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private final BlockingQueue<String> builds = new LinkedBlockingQueue<>();
    private SampleProject project;
    private Watch watch;

    @BeforeEach
    void startWatching(@TempDir Path folder) throws Exception {
        project = new SampleProject(folder.resolve("project"));
        project.write("a.txt", "a");
        Engine engine = project.engineBuilder().create();
        watch = engine.watch(
                SampleProject.defineJoin(engine),
                "all.txt",
                Duration.ofMillis(100),
                outcome -> builds.add(outcome.result().orElse("failed")));
        assertThat(next()).isEqualTo("A");
    }

    @AfterEach
    void stopWatching() throws Exception {
        watch.close();
        watch.await();
    }

    @Test
    void aTouchAndTheBuildsOwnWritesRebuildNothing() throws Exception {
        Files.setLastModifiedTime(project.root.resolve("a.txt"), FileTime.fromMillis(0));
        for (String text : List.of("1", "2", "3")) {
            saveByRename("a.txt", text);
            assertThat(next()).isEqualTo(text);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A folder with a watched folder inside cannot be renamed")
    void newAndRenamedFoldersAreWatchedToo() throws Exception {
        project.write("b/c/d.txt", "d");
        awaitBuild("A+D");
        Files.move(project.root.resolve("b"), project.root.resolve("0"));
        awaitBuild("D+A");
        project.write("0/c/e/f.txt", "f");
        awaitBuild("D+F+A");
        project.write("0/c/e/f.txt", "g");
        awaitBuild("D+G+A");
    }

    @Test
    void aChangeThatRaisedNoEventIsCaughtAfterTheNextSave() throws Exception {
        Path hardLink = Files.createLink(project.root.resolveSibling("hard link"), project.write("b.txt", "b"));
        awaitBuild("A+B");
        Files.writeString(hardLink, "c");
        saveByRename("a.txt", "d");
        awaitBuild("D+C");
    }

    @Test
    void aDeletedRootIsReportedAndNotMadeAgainAndIsWatchedWhenItComesBack() throws Exception {
        // The cache is saved after a build is reported. Another build waits for that.
        Engine other = project.engineBuilder().create();
        other.run(SampleProject.defineJoin(other), "all.txt").orThrow();
        try (Stream<Path> files = Files.walk(project.root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        awaitBuild("failed");
        assertThat(project.root).doesNotExist();

        project.write("b.txt", "b");
        awaitBuild("B");
        saveByRename("b.txt", "c");
        awaitBuild("C");
    }

    @Test
    void theWatchContinuesAfterAFailure() throws Exception {
        Files.write(project.root.resolve("a.txt"), new byte[] {-1});
        awaitBuild("failed");
        saveByRename("a.txt", "a");
        awaitBuild("A");
    }

    private void saveByRename(String path, String text) throws IOException {
        Files.move(project.write(".saving", text), project.root.resolve(path), StandardCopyOption.ATOMIC_MOVE);
    }

    private void awaitBuild(String result) throws InterruptedException {
        String built = next();
        while (!built.equals(result)) {
            built = next();
        }
    }

    private String next() throws InterruptedException {
        return Objects.requireNonNull(builds.poll(60, TimeUnit.SECONDS), "no build came");
    }
}
