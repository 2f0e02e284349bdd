package waggle.tooling.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waggle.levels.io.Sha256;

class TrackingTest {
    private final SampleProject project = SampleProject.inMemory();

    @BeforeEach
    void buildOnce() throws IOException {
        project.write("a.txt", "a");
        project.write("sub/b.txt", "b");
        assertThat(project.join()).isEqualTo("A+B");
    }

    @Test
    void aSecondRunReusesEverything() throws IOException {
        assertThat(project.join()).isEqualTo("A+B");
        assertThat(project.ran()).isEmpty();
        assertThat(project.details(Event.Kind.REUSED)).hasSize(3);
    }

    @Test
    void oneChangedFileRerunsOneTaskAndSaysWhy() throws IOException {
        project.write("a.txt", "c");
        assertThat(project.join()).isEqualTo("C+B");
        assertThat(project.ran()).containsExactly("upper a.txt", "join all.txt");
        assertThat(project.details(Event.Kind.RAN)).containsExactly("a.txt changed", "upper a.txt changed");
    }

    @Test
    void anUnchangedResultDoesNotRerunDependentTasks() throws IOException {
        project.write("a.txt", "A");
        project.join();
        assertThat(project.ran()).containsExactly("upper a.txt");
    }

    @Test
    void newAndDeletedFilesArePickedUp() throws IOException {
        project.write("new/c.txt", "c");
        Files.delete(project.root.resolve("a.txt"));
        assertThat(project.join()).isEqualTo("C+B");
        assertThat(project.ran()).containsExactly("upper new/c.txt", "join all.txt");
    }

    @Test
    void anOptionRerunsOnlyTheTasksThatReadItAndAVersionRerunsAll() throws IOException {
        assertThat(project.join(project.engineBuilder().option("separator", "")))
                .isEqualTo("AB");
        assertThat(project.ran()).containsExactly("join all.txt");
        project.join(project.engineBuilder().option("separator", "").version("2"));
        assertThat(project.ran()).hasSize(3);
    }

    @Test
    void anotherOutputFolderIsWrittenTo() throws IOException {
        project.join(project.engineBuilder().output(project.root.resolve("../elsewhere")));
        assertThat(project.root.resolve("../elsewhere/all.txt")).exists();
    }

    @Test
    void aFileThatWasAbsentIsTrackedToo() throws IOException {
        Task.Body<String> body = (context, path) -> {
            try {
                return context.text(path);
            } catch (NoSuchFileException e) {
                return context.exists("other") ? context.kind("other").name() : "none";
            }
        };
        assertThat(run(body, "extra")).isEqualTo("none");
        Files.createDirectory(project.root.resolve("other"));
        assertThat(run(body, "extra")).isEqualTo("FOLDER");
        project.write("extra", "here");
        assertThat(run(body, "extra")).isEqualTo("here");
        assertThat(project.details(Event.Kind.RAN)).containsExactly("extra appeared");
    }

    @Test
    void aTaskThatReadsAModificationTimeRerunsAfterATouch() throws IOException {
        Task.Body<String> body = (context, path) -> context.modified(path).toString();
        run(body, "a.txt");
        Files.setLastModifiedTime(project.root.resolve("a.txt"), FileTime.fromMillis(0));
        assertThat(run(body, "a.txt")).isEqualTo("1970-01-01T00:00:00Z");
    }

    @Test
    void aFileSavedWhileItsTaskRunsIsSeenByTheNextBuild() throws IOException {
        Task.Body<String> body = (context, path) -> {
            String text = context.text(path);
            project.write(path, "saved meanwhile");
            return text;
        };
        assertThat(run(body, "a.txt")).isEqualTo("a");
        assertThat(run(body, "a.txt")).isEqualTo("saved meanwhile");
    }

    @Test
    void aScanThatStopsEarlyStillDependsOnTheWholeFile() throws IOException {
        Task.Body<String> body =
                (context, path) -> context.scan(path, in -> in.skip(1)).sha256();
        project.write("long", "x".repeat(20_000));
        assertThat(run(body, "long")).isEqualTo(Sha256.of("x".repeat(20_000).getBytes(UTF_8)));
    }

    @Test
    void aProbeRunsInEveryBuildAndItsDependentsOnlyWhenItChanges() throws IOException {
        AtomicReference<String> weather = new AtomicReference<>("sun");
        Engine engine = project.engineBuilder().create();
        Task<String> probe = engine.probe("look", Codec.TEXT, (context, argument) -> weather.get());
        Task<String> report = engine.task("report", (context, argument) -> context.run(probe, ""));
        assertThat(engine.run(report, "").tasksRun()).isOne();
        assertThat(engine.run(report, "").tasksRun()).isZero();
        weather.set("rain");
        assertThat(engine.run(report, "").orThrow()).isEqualTo("rain");
    }

    @Test
    void aSearchHasADepthLimitAndAHandlerForUnreadableEntries() throws IOException {
        Files.createSymbolicLink(project.root.resolve("gone.txt"), project.root.resolve("nowhere"));
        Task.Body<String> body = (context, glob) -> {
            List<String> unreadable = new ArrayList<>();
            return context.find(List.of(glob), 1, (path, cause) -> unreadable.add(path)) + " " + unreadable;
        };
        assertThat(run(body, "**/*.txt")).isEqualTo("[a.txt] [gone.txt]");
        assertThatThrownBy(project::join).hasMessageContaining("gone.txt");
    }

    @Test
    void aCopyIsWrittenInsideTheOutputFolderAndNeverOutside() throws IOException {
        assertThat(run((context, path) -> context.copy(path, path).toString(), "sub/b.txt"))
                .isEqualTo("/project/out/sub/b.txt");
        assertThat(project.root.resolve("out/sub/b.txt")).hasContent("b");
        assertThat(project.events).extracting(Event::kind).contains(Event.Kind.READ, Event.Kind.WROTE);
        assertThatThrownBy(() -> run((context, path) -> context.write(path, "").toString(), "../a.txt"))
                .hasMessageContaining("not inside the output folder");
    }

    private String run(Task.Body<String> body, String argument) throws IOException {
        Engine engine = project.engineBuilder().create();
        return engine.run(engine.task("test", body), argument).orThrow();
    }
}
