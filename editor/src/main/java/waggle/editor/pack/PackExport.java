package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Plurals;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileErrors;
import waggle.tooling.asset.LevelChecks;
import waggle.tooling.catalog.index.ByteSize;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;

/** Builds the open pack in the background, and shows the result. */
public final class PackExport {
    private final PackProject pack;
    private final PackLevelEdits packLevels;
    private final LevelTabs tabs;
    private final LevelSaver saver;
    private final Prompts prompts;
    private final BackgroundJobs jobs;
    private final BiConsumer<Path, Problem> openLevel;
    private final ChangeNotifier changed = new ChangeNotifier();
    private boolean running;
    private double progress;

    /** {@code openLevel} is asked to show a problem in the level that has it. */
    public PackExport(
            PackProject pack,
            PackLevelEdits packLevels,
            LevelTabs tabs,
            LevelSaver saver,
            Prompts prompts,
            BackgroundJobs jobs,
            BiConsumer<Path, Problem> openLevel) {
        this.pack = pack;
        this.packLevels = packLevels;
        this.tabs = tabs;
        this.saver = saver;
        this.prompts = prompts;
        this.jobs = jobs;
        this.openLevel = openLevel;
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public boolean isRunning() {
        return running;
    }

    /** The build's progress, from 0 to 1. */
    public double progress() {
        return progress;
    }

    public void start() {
        start(this::report);
    }

    /** This method reports any failure. */
    void start(BiConsumer<Path, PackResult> onExported) {
        confirm(folder -> build(folder, onExported));
    }

    /** Asks about anything that the user sees in the editor and an export would leave out, and then passes on the pack's folder. */
    void confirm(Consumer<Path> proceed) {
        Optional<Path> folder = pack.path();
        if (folder.isEmpty()) {
            prompts.ask(
                    "Make a pack first",
                    "Levels are shared as packs. A pack is a folder, and the open level can be its first.",
                    List.of(new Choice("newPack", "New pack…", packLevels::chooseNewPack), Choice.CANCEL));
        } else if (!pack.containsOpenLevel() && !tabs.current().isBlank() && !pack.isOverviewShown()) {
            Runnable export = () -> askAboutUnsaved(folder.get(), proceed);
            prompts.ask(
                    "“" + tabs.current().level().name() + "” is not in the pack",
                    "The export of “%s” leaves it out, unless you add it as the last level.".formatted(pack.title()),
                    List.of(
                            new Choice("addAndExport", "Add it and export", () -> packLevels.addOpenLevel(export)),
                            new Choice("exportWithout", "Export without it", export),
                            Choice.CANCEL));
        } else {
            askAboutUnsaved(folder.get(), proceed);
        }
    }

    private void askAboutUnsaved(Path folder, Consumer<Path> proceed) {
        List<LevelTab> unsaved = tabs.all().stream()
                .filter(tab -> tab.isDirty() && pack.sources().contains(pack.sourceOf(tab)))
                .toList();
        if (unsaved.isEmpty()) {
            askAboutProofs(folder, proceed);
            return;
        }
        prompts.ask(
                "Save " + Plurals.count(unsaved.size(), "level") + " first?",
                unsaved.stream()
                        .map(tab -> "“" + tab.level().name() + "”")
                        .collect(Collectors.joining(
                                ", ", "The export reads the files, and there are unsaved changes to ", ".")),
                List.of(
                        new Choice(
                                "saveAndExport",
                                "Save and export",
                                () -> saver.saveAll(unsaved, () -> askAboutProofs(folder, proceed))),
                        new Choice("exportSaved", "Export without saving", () -> askAboutProofs(folder, proceed)),
                        Choice.CANCEL));
    }

    /** Asks before anything is written, because a level whose proof fails may be one that no player can clear. */
    private void askAboutProofs(Path folder, Consumer<Path> proceed) {
        runWithProgress("The pack was not exported", onProgress -> failedProofs(new PackFolder(folder)), failed -> {
            if (failed.isEmpty()) {
                proceed.accept(folder);
                return;
            }
            prompts.showProblems(
                    "The proof no longer clears " + Plurals.count(failed.size(), "level"),
                    "Players may not be able to clear such a level. Click a problem to open its level, and keep a new flight as its proof.",
                    failed,
                    problem -> show(folder, problem),
                    List.of(
                            Choice.harmful("ignoreProofs", "Go on anyway", () -> proceed.accept(folder)),
                            Choice.CANCEL));
        });
    }

    private static List<Problem> failedProofs(PackFolder folder) {
        return folder.sources().stream()
                .flatMap(source -> LevelChecks.of(LevelReader.read(folder.file(source))).stream())
                .filter(problem -> problem.code() == ProblemCode.PROOF_FAILS)
                .toList();
    }

    void build(Path folder, BiConsumer<Path, PackResult> onExported) {
        runWithProgress("The pack was not exported", onProgress -> pack(folder, onProgress), result -> {
            // Publishing must not go on once another pack is open, because it would change that pack's version.
            if (result.ok() && pack.path().equals(Optional.of(folder))) {
                onExported.accept(folder, result);
            } else {
                report(folder, result);
            }
        });
    }

    /** Runs a job in the background, while {@link #isRunning} and {@link #progress} show it. */
    <T> void runWithProgress(String errorTitle, Function<DoubleConsumer, T> job, Consumer<T> onResult) {
        running = true;
        setProgress(0);
        DoubleConsumer onProgress = fraction -> jobs.onUiThread(() -> setProgress(fraction));
        jobs.submit(
                () -> job.apply(onProgress),
                result -> {
                    finish();
                    onResult.accept(result);
                },
                failure -> {
                    finish();
                    prompts.error(errorTitle, failure.reason());
                });
    }

    private void finish() {
        running = false;
        changed.fire();
    }

    private static PackResult pack(Path folder, DoubleConsumer onProgress) {
        try {
            return Packer.of(folder, PackOptions.DEFAULT, onProgress, event -> {})
                    .build();
        } catch (IOException e) {
            return new PackResult(
                    null,
                    null,
                    0,
                    0,
                    0,
                    List.of(),
                    List.of(Problem.error(ProblemCode.FILE_UNREADABLE, folder.toString(), FileErrors.cause(e))));
        }
    }

    private void setProgress(double fraction) {
        progress = fraction;
        changed.fire();
    }

    private void report(Path folder, PackResult result) {
        List<Problem> problems =
                result.problems().stream().sorted(Problem.ERRORS_FIRST).toList();
        String advice = problems.isEmpty() ? "" : "\n\nClick a problem to open its level.";
        String message = result.ok()
                ? "%s\n%s, %s. A friend installs it on the game's Packs screen, or by dropping it on the game."
                        .formatted(
                                result.output(), Plurals.count(result.levels(), "level"), ByteSize.text(result.bytes()))
                : "Any earlier export is still in place.";
        prompts.showProblems(
                result.ok() ? "The pack is exported" : "The pack was not exported",
                message + advice,
                problems,
                problem -> show(folder, problem),
                choicesAfter(result));
    }

    private List<Choice> choicesAfter(PackResult result) {
        Path output = result.output();
        if (!result.ok() || output == null) {
            return List.of(Choice.CLOSE);
        }
        ExternalPrograms programs = new ExternalPrograms(prompts, jobs);
        return List.of(
                new Choice("play", "Play", () -> programs.play(output)),
                new Choice("showInFolder", "Show in folder", () -> programs.showInFolder(output)),
                Choice.CLOSE);
    }

    private void show(Path folder, Problem problem) {
        pack.refresh();
        pack.sources().stream()
                .map(folder::resolve)
                .filter(level -> level.toString().equals(problem.file()))
                .findFirst()
                .ifPresentOrElse(
                        level -> openLevel.accept(level, problem),
                        () -> prompts.showToast("That is in " + problem.file()));
    }
}
