package waggle.editor.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.AssetPaths;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;
import waggle.tooling.pack.format.PackFile;

/** Makes the user's changes to the open pack, each of which can be undone, and creates new packs. */
public final class PackLevelEdits {
    private final PackProject project;
    private final LevelTabs tabs;
    private final LevelSaver saver;
    private final Prompts prompts;
    private final PackChangeRunner runner;

    public PackLevelEdits(PackProject project, LevelTabs tabs, LevelSaver saver, Prompts prompts) {
        this.project = project;
        this.tabs = tabs;
        this.saver = saver;
        this.prompts = prompts;
        runner = new PackChangeRunner(project, tabs, saver, prompts);
    }

    public void chooseNewPack() {
        prompts.chooseFolder("Choose or make a folder for the pack", this::createPack);
    }

    /** Creates a pack, and offers to put the open level into it if that level is not in a pack yet. */
    public void createPack(Path path) {
        if (Files.exists(path.resolve(PackFile.NAME))) {
            project.open(path);
        } else if (tabs.current().level().objects().isEmpty() || project.containsOpenLevel()) {
            project.create(path, true, () -> {});
        } else {
            Runnable addOpenLevel = () -> {
                if (!project.containsOpenLevel()) {
                    addOpenLevel(() -> {});
                }
            };
            prompts.ask(
                    "Start the pack with “" + tabs.current().level().name() + "”?",
                    "The open level can be saved into the new pack as its first.",
                    List.of(
                            new Choice(
                                    "useOpenLevel", "Use this level", () -> project.create(path, false, addOpenLevel)),
                            new Choice("useSample", "Use a sample level", () -> project.create(path, true, () -> {})),
                            Choice.CANCEL));
        }
    }

    public void add() {
        prompts.askText(
                "Add a level", "Its name:", "Level " + (project.sources().size() + 1), name -> {
                    PackFolder pack = project.folder();
                    String source = pack.sourceOf(pack.unusedFile(name));
                    apply("Add", name, new PackChange.AddLevel(source, Integer.MAX_VALUE, nextLevel(name)));
                });
    }

    /** A blank level that is modelled on the pack's last level, including that level's unsaved changes. */
    private Level nextLevel(String name) {
        List<String> sources = project.sources();
        if (sources.isEmpty()) {
            return LevelTemplates.blank(name);
        }
        Path last = project.folder().file(sources.get(sources.size() - 1));
        return tabs.find(last)
                .map(LevelTab::level)
                .or(() -> LevelReader.read(last).value())
                .map(level -> LevelTemplates.following(level, name))
                .orElseGet(() -> LevelTemplates.blank(name));
    }

    /** Copies the selected level, including its unsaved changes. */
    public void duplicate() {
        withSelectedLevel((file, level) -> {
            Level copy = tabs.find(file).map(LevelTab::level).orElse(level).with("name", level.name() + " copy");
            String source = project.folder().sourceOf(PackFolder.unusedFileIn(AssetPaths.folderOf(file), copy.name()));
            apply("Duplicate", level.name(), new PackChange.AddLevel(source, project.selectedIndex() + 1, copy));
        });
    }

    public void rename() {
        withSelectedLevel((file, level) -> prompts.askText(
                "Rename the level", "Its name:", level.name(), name -> offerFileName(file, level.name(), name)));
    }

    public void move(int from, int to) {
        String source = project.sources().get(from);
        if (from != to) {
            apply("Move", nameOf(source), new PackChange.MoveLevel(source, to));
        }
    }

    public void remove() {
        String source = project.selectedSource();
        String name = nameOf(source);
        runner.apply(
                "Remove “" + name + "”",
                new PackChange.RemoveLevel(source),
                () -> prompts.showToast("“%s” is now in the pack's %s folder. Undo brings it back."
                        .formatted(name, PackFolder.REMOVED_FOLDER)));
    }

    /** Saves the open level as the pack's last level, with its pictures and music. */
    public void addOpenLevel(Runnable added) {
        LevelTab tab = tabs.current();
        PackFolder pack = project.folder();
        String stepName = "Add “" + tab.level().name() + "”";
        String own = project.sourceOf(tab);
        if (!own.isEmpty() && !own.startsWith(PackFolder.REMOVED_FOLDER + "/")) {
            Runnable list = () -> runner.apply(stepName, new PackChange.ListLevel(own, Integer.MAX_VALUE), added);
            if (tab.isDirty() || Files.notExists(pack.file(own))) {
                saver.save(tab, list);
            } else {
                list.run();
            }
            return;
        }
        Path file = pack.unusedFile(tab.level().name());
        PackChange list = new PackChange.ListLevel(pack.sourceOf(file), Integer.MAX_VALUE);
        PackHistory history = project.history();
        PackChangeRunner.FolderWork saveAndList = () -> {
            PackHistory.PackListing before = PackHistory.PackListing.of(pack);
            saver.saveTo(tab, file, () -> {});
            if (tab.file().equals(Optional.of(file))) {
                list.apply(pack, tabs);
                history.add(stepName, new PackChange.RemoveLevel(list.source()), before);
            }
        };
        Runnable done = () -> {
            if (project.containsOpenLevel()) {
                added.run();
            }
        };
        runner.confirm(list, () -> runner.attempt(list, saveAndList, done, List.of(Choice.CLOSE)));
    }

    /** Sets some of pack.json's texts, by key. */
    public void saveDetails(Map<String, String> details) {
        if (!details.isEmpty()) {
            runner.apply("Change the pack's details", new PackChange.SetDetails(details, Map.of()), () -> {});
        }
    }

    public void undo() {
        runner.step(true);
    }

    public void redo() {
        runner.step(false);
    }

    private void offerFileName(Path file, String oldName, String name) {
        PackFolder pack = project.folder();
        Consumer<Path> rename = target -> {
            if (!target.equals(file) || !name.equals(oldName)) {
                apply(
                        "Rename",
                        oldName,
                        new PackChange.RenameLevel(pack.sourceOf(file), pack.sourceOf(target), oldName, name));
            }
        };
        if (FileNames.stem(file).equals(FileNameSlugs.slug(name, "level"))) {
            rename.accept(file);
            return;
        }
        Path target = PackFolder.unusedFileIn(AssetPaths.folderOf(file), name);
        prompts.ask(
                "Rename its file to " + FileNames.of(target) + " too?",
                "Players' scores are kept under the file's name, so keep it once the pack has been shared.",
                List.of(
                        new Choice("keepFileName", "Keep " + FileNames.of(file), () -> rename.accept(file)),
                        Choice.harmful("renameFile", "Rename the file", () -> rename.accept(target)),
                        Choice.CANCEL));
    }

    private void apply(String verb, String levelName, PackChange change) {
        runner.apply(verb + " “" + levelName + "”", change, () -> {});
    }

    private String nameOf(String source) {
        return LevelReader.read(project.folder().file(source))
                .value()
                .map(Level::name)
                .orElse(source);
    }

    /** Calls back with the selected level's file and the level in it, or shows why the file holds no valid level. */
    private void withSelectedLevel(BiConsumer<Path, Level> next) {
        Path file = project.folder().file(project.selectedSource());
        ParseResult<Level> parsed = LevelReader.read(file);
        parsed.value()
                .ifPresentOrElse(
                        level -> next.accept(file, level),
                        () -> prompts.showProblems(
                                FileNames.of(file) + " cannot be read",
                                "The file has not been touched. Mend it in a text editor first.",
                                parsed.problems(),
                                null,
                                List.of(Choice.CLOSE)));
    }
}
