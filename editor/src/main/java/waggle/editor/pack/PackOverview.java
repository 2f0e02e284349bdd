package waggle.editor.pack;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.editor.analysis.LevelDiagnostics;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.file.DiskState;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.operation.AssetPaths;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Level;
import waggle.tooling.pack.format.PackFile;

/** Checks and rates the pack's levels in the background, while the overview is shown and only after a change. */
public final class PackOverview {
    /** Everything that the summaries depend on. {@code fileTimes} stands in for the files' content. */
    private record OverviewInput(List<Path> files, Map<Path, Level> unsaved, List<String> fileTimes) {}

    private final PackProject pack;
    private final LevelTabs tabs;
    private final BackgroundJobs jobs;
    private final BackgroundJobs worker;
    private final Consumer<String> notifier;
    private final LevelSummaryCache cache = new LevelSummaryCache();
    private final Map<Path, LevelSummary> summaries = new HashMap<>();
    private final ChangeNotifier changed = new ChangeNotifier();

    /** The number of the current background pass. A pass stops when this no longer equals its own number. */
    private final AtomicInteger currentPass = new AtomicInteger();

    private @Nullable OverviewInput summarised;

    public PackOverview(PackProject pack, LevelTabs tabs, BackgroundJobs jobs, Consumer<String> notifier) {
        this.pack = pack;
        this.tabs = tabs;
        this.jobs = jobs;
        this.notifier = notifier;
        worker = jobs.latestOnly();
        pack.changed().listen(this::update);
        tabs.changed().listen(this::update);
    }

    public ChangeNotifier changed() {
        return changed;
    }

    /** Empty until the level has been read. */
    public Optional<LevelSummary> summaryOf(String source) {
        return pack.path().map(folder -> summaries.get(folder.resolve(source)));
    }

    /** Rereads the pack if another program has changed it. It is cheap enough to poll. */
    public void checkDisk() {
        if (pack.isOverviewShown() && !input().equals(summarised)) {
            pack.refresh();
        }
    }

    /** Checks the levels again. Call it when pictures or music may have changed. */
    public void recheck() {
        summarised = null;
        pack.refresh();
    }

    private void update() {
        OverviewInput input = pack.isOverviewShown() ? input() : null;
        if (Objects.equals(input, summarised)) {
            return;
        }
        summarised = input;
        int pass = currentPass.incrementAndGet();
        if (input != null) {
            summaries.keySet().retainAll(Set.copyOf(input.files()));
            submit(input.files(), input.unsaved(), pass);
        }
    }

    /** If a level makes the job fail, its card says so, and the pass starts again without that level. */
    private void submit(List<Path> files, Map<Path, Level> unsaved, int pass) {
        AtomicReference<Optional<Path>> inHand = new AtomicReference<>(Optional.empty());
        worker.submit(
                () -> summarise(files, unsaved, pass, file -> inHand.set(Optional.of(file))),
                complete -> {},
                failure -> {
                    if (currentPass.get() != pass) {
                        return;
                    }
                    String message = failure.message("A level of the pack cannot be checked.");
                    notifier.accept(message);
                    Objects.requireNonNull(inHand.get()).ifPresent(failed -> {
                        List<Problem> problems =
                                List.of(Problem.error(ProblemCode.INTERNAL_ERROR, failed.toString(), message));
                        publish(
                                failed,
                                new LevelSummary(
                                        null,
                                        unsaved.containsKey(failed),
                                        LevelDiagnostics.ProofStatus.MISSING,
                                        problems,
                                        null));
                        submit(
                                files.stream()
                                        .filter(file -> !file.equals(failed))
                                        .toList(),
                                unsaved,
                                pass);
                    });
                });
    }

    /** Checks every level before rating any, because checks are quick. Returns whether the pass ran to its end. */
    private boolean summarise(List<Path> files, Map<Path, Level> unsaved, int pass, Consumer<Path> onStart) {
        Map<Path, LevelSummary> checked = new LinkedHashMap<>();
        for (Path file : files) {
            if (currentPass.get() != pass) {
                return false;
            }
            onStart.accept(file);
            checked.put(file, publish(file, cache.check(file, unsaved.get(file))));
        }
        cache.retain(files);
        for (Map.Entry<Path, LevelSummary> level : checked.entrySet()) {
            if (currentPass.get() != pass) {
                return false;
            }
            onStart.accept(level.getKey());
            publish(level.getKey(), cache.rate(level.getValue()));
        }
        return true;
    }

    private LevelSummary publish(Path file, LevelSummary summary) {
        jobs.onUiThread(() -> {
            if (!summary.equals(summaries.put(file, summary))) {
                changed.fire();
            }
        });
        return summary;
    }

    private OverviewInput input() {
        PackFolder folder = pack.folder();
        List<Path> files = pack.sources().stream().map(folder::file).toList();
        Map<Path, Level> unsaved = new HashMap<>();
        tabs.all().stream()
                .filter(LevelTab::isDirty)
                .forEach(tab -> tab.file().ifPresent(file -> unsaved.put(file, tab.level())));
        // A folder's modification time changes when a level is added to it.
        Stream<Path> listings = Stream.concat(
                Stream.of(folder.file(PackFile.NAME), folder.file("levels")),
                files.stream().map(AssetPaths::folderOf).distinct());
        return new OverviewInput(
                files,
                unsaved,
                Stream.concat(listings, files.stream())
                        .map(DiskState::metadataOf)
                        .toList());
    }
}
