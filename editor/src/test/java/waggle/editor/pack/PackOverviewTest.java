package waggle.editor.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.analysis.LevelDiagnostics.ProofStatus;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.levels.solver.DifficultyRating;
import waggle.tooling.pack.PackScaffold;

class PackOverviewTest {
    private static final String PROVEN = "levels/01-first-flight.json";

    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private PackProject pack;
    private PackOverview overview;
    private Level proven;
    private int backgroundJobs;

    @BeforeEach
    void aPackWithALevelInEachState() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home"));
        pack = editor.context.pack;
        proven = LevelReader.read(PackScaffold.create(folder)).orThrow();
        RecordWriter.save(proven.withObjects(List.of()), folder.resolve("levels/fails.json"), Ownership.NAMED_BY_USER);
        RecordWriter.save(
                proven.withProof(null).with("background", "sky.png"),
                folder.resolve("levels/none.json"),
                Ownership.NAMED_BY_USER);
        Files.writeString(folder.resolve("levels/broken.json"), "{");
        Executor counting = job -> {
            backgroundJobs++;
            job.run();
        };
        overview = new PackOverview(
                pack, editor.context.tabs, new BackgroundJobs(counting, Runnable::run), editor.prompts::showToast);
        pack.open(folder);
    }

    @Test
    void aLevelWhoseCheckThrowsSaysSoAndTheOthersAreStillChecked() {
        // The first summary's listener throws inside the job, because both executors run at once here.
        var thrown = new AtomicBoolean();
        var failing = new PackOverview(
                pack, editor.context.tabs, new BackgroundJobs(Runnable::run, Runnable::run), editor.prompts::showToast);
        failing.changed().listen(() -> {
            if (!thrown.getAndSet(true)) {
                throw new StackOverflowError();
            }
        });
        failing.recheck();

        assertThat(failing.summaryOf(PROVEN).orElseThrow().problems())
                .map(Problem::code)
                .containsExactly(ProblemCode.INTERNAL_ERROR);
        assertThat(pack.sources()).allMatch(source -> failing.summaryOf(source).isPresent());
        assertThat(editor.prompts.toasts).singleElement().asString().contains("cannot be checked");
    }

    @Test
    void eachLevelHasItsProofProblemsAndRating() {
        assertThat(summary(PROVEN).proof()).isEqualTo(ProofStatus.VALID);
        assertThat(summary(PROVEN).rating())
                .isEqualTo(DifficultyRating.of(proven, proven.proof()).orElseThrow());
        assertThat(summary("levels/fails.json").proof()).isEqualTo(ProofStatus.INVALID);
        assertThat(summary("levels/fails.json").rating()).isNull();
        assertThat(summary("levels/none.json").proof()).isEqualTo(ProofStatus.MISSING);
        assertThat(summary("levels/none.json").problems())
                .singleElement()
                .asString()
                .contains("sky.png");
        assertThat(summary("levels/broken.json").level()).isNull();
        assertThat(summary("levels/broken.json").problems()).anyMatch(Problem::isError);
    }

    @Test
    void itRestsWhileNothingChangesOrItIsHiddenAndRatesEachContentOnce() throws IOException {
        DifficultyRating rating = summary(PROVEN).rating();
        overview.checkDisk();
        pack.select("levels/none.json");
        pack.openLevel("levels/none.json");
        editor.type("hint", "Unsaved");
        RecordWriter.save(proven.with("name", "Renamed"), folder.resolve(PROVEN), Ownership.NAMED_BY_USER);
        overview.checkDisk();
        assertThat(backgroundJobs).isEqualTo(1);

        pack.showOverview();
        assertThat(summary(PROVEN).level().name()).isEqualTo("Renamed");
        assertThat(summary(PROVEN).rating()).isSameAs(rating);
        assertThat(summary("levels/none.json"))
                .matches(shown -> shown.unsaved() && shown.level().hint().equals("Unsaved"));
    }

    @Test
    void itFollowsOtherProgramsChanges() throws IOException {
        RecordWriter.save(proven, folder.resolve("levels/broken.json"), Ownership.NAMED_BY_USER);
        overview.checkDisk();
        assertThat(summary("levels/broken.json").proof()).isEqualTo(ProofStatus.VALID);
        HeadlessEditor.picture(folder.resolve("levels/sky.png"));
        overview.recheck();
        assertThat(summary("levels/none.json").problems()).isEmpty();
    }

    private LevelSummary summary(String source) {
        return overview.summaryOf(source).orElseThrow();
    }
}
