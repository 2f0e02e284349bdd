package waggle.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.FileNames;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;

/** Saves tabs. Asks before it discards or overwrites anything. */
public final class LevelSaver {
    public static final String COMMENTS_ADVICE =
            "The editor cannot keep comments. Notes under keys that start with \"x-\" do survive.";

    private final LevelTabs tabs;
    private final Prompts prompts;

    public LevelSaver(LevelTabs tabs, Prompts prompts) {
        this.tabs = tabs;
        this.prompts = prompts;
    }

    /**
     * Shows each of these tabs that is unsaved in turn, and runs {@code next} once the user has saved or discarded them
     * all.
     */
    public void confirmClose(List<LevelTab> closing, Runnable next) {
        forEachUnsaved(closing, next, (tab, done) -> {
            tabs.select(tab);
            prompts.ask(
                    "Save the changes to “" + tab.level().name() + "”?",
                    "They will be lost otherwise.",
                    List.of(
                            new Choice("save", "Save", () -> save(tab, done)),
                            Choice.harmful("dontSave", "Don't save", done),
                            Choice.CANCEL));
        });
    }

    /** Closes all of these tabs or, if the user cancels, none. */
    public void close(List<LevelTab> closing) {
        confirmClose(closing, () -> tabs.remove(closing));
    }

    /** Saves the tabs that have unsaved changes. It stops at the first save that fails or is cancelled. */
    public void saveAll(List<LevelTab> saving, Runnable saved) {
        forEachUnsaved(saving, saved, (tab, done) -> {
            if (tab.file().isEmpty()) {
                // The tab is shown, because the file chooser does not say which level it is for.
                tabs.select(tab);
            }
            save(tab, done);
        });
    }

    public void save(LevelTab tab, Runnable saved) {
        Path target = tab.file().orElse(null);
        if (target == null) {
            saveAs(tab, saved);
            return;
        }
        DiskState disk = DiskState.read(target);
        Choice saveAs = new Choice("saveAs", "Save as…", () -> saveAs(tab, saved));
        Choice replace = Choice.harmful("saveAnyway", "Save anyway", () -> saveTo(tab, target, saved));
        if (disk.isUnreadable()) {
            prompts.ask(
                    FileNames.of(target) + " " + disk.firstError(),
                    "Saving replaces it, and another program may have changed it.",
                    List.of(saveAs, replace, Choice.CANCEL));
        } else if (!tab.mayOverwrite(disk)) {
            prompts.ask(
                    FileNames.of(target) + " has changed on the disk",
                    "Saving replaces what another program wrote there.",
                    List.of(saveAs, replace, Choice.CANCEL));
        } else if (tab.hasComments()) {
            prompts.ask(
                    "Saving drops the comments in " + FileNames.of(target),
                    COMMENTS_ADVICE,
                    List.of(replace, saveAs, Choice.CANCEL));
        } else {
            saveTo(tab, target, saved);
        }
    }

    public void saveAs(LevelTab tab, Runnable saved) {
        Path file = tab.file().orElse(null);
        String name = file == null ? FileNameSlugs.slug(tab.level().name(), "level") + ".json" : FileNames.of(file);
        // A new level most likely belongs in the same folder as the other open levels.
        Path folder = Stream.concat(Stream.of(tab), tabs.all().stream())
                .flatMap(open -> Stream.ofNullable(open.folder()))
                .findFirst()
                .orElse(null);
        prompts.chooseSaveFile(folder, name, chosen -> {
            boolean lacksExtension =
                    !FileNames.of(chosen).toLowerCase(Locale.ROOT).endsWith(".json");
            Path target = lacksExtension ? chosen.resolveSibling(FileNames.of(chosen) + ".json") : chosen;
            if (file == null && tab.level().name().equals(LevelTemplates.UNTITLED)) {
                tab.document().edit("Name level", tab.level().with("name", FileNames.stem(target)));
            }
            if (target.toAbsolutePath().normalize().equals(file) && tab.hasComments()) {
                save(tab, saved);
            } else if (lacksExtension && Files.exists(target)) {
                // The chooser confirmed the name as it was typed, not the name with the extension added.
                prompts.ask(
                        "Replace " + FileNames.of(target) + "?",
                        "A file of that name is there already.",
                        List.of(Choice.harmful("replace", "Replace", () -> saveTo(tab, target, saved)), Choice.CANCEL));
            } else {
                saveTo(tab, target, saved);
            }
        });
    }

    /** Saves without asking. The caller has checked that the file may be overwritten. */
    public void saveTo(LevelTab tab, Path target, Runnable saved) {
        Optional<LevelTab> other = tabs.find(target);
        if (other.isPresent()
                && !tab.file().equals(other.get().file())
                && other.get().isDirty()) {
            prompts.error(
                    "The level was not saved",
                    FileNames.of(target) + " has unsaved changes in another tab. Close that tab first.");
            return;
        }
        try {
            UnaryOperator<Level> relocation = LevelRelocation.prepare(tab.document(), tab.folder(), target);
            // Reading the level back is the only check that covers every limit of the format.
            byte[] bytes = RecordWriter.text(relocation.apply(tab.level())).getBytes(UTF_8);
            ParseResult<Level> reread = LevelReader.read(bytes, target.toString());
            if (reread.value().isEmpty()) {
                prompts.error(
                        "The level was not saved",
                        "It could not be opened again: "
                                + reread.errors().get(0).message() + ".");
                return;
            }
            SafeFiles.write(target, Ownership.NAMED_BY_USER, bytes);
            tab.markSaved(target, Sha256.of(bytes), reread, relocation);
        } catch (IOException e) {
            prompts.error(
                    "The level was not saved", target + ": " + FileErrors.cause(e) + ". Your changes are still here.");
            return;
        }
        other.filter(replaced -> !replaced.equals(tab) && !replaced.isDirty())
                .ifPresent(replaced -> tabs.remove(List.of(replaced)));
        prompts.showToast("Saved " + FileNames.of(target));
        saved.run();
    }

    /** {@code step} is given a tab, and a callback that continues with the next tab. */
    private static void forEachUnsaved(List<LevelTab> remaining, Runnable end, BiConsumer<LevelTab, Runnable> step) {
        List<LevelTab> unsaved = remaining.stream().filter(LevelTab::isDirty).toList();
        if (unsaved.isEmpty()) {
            end.run();
        } else {
            step.accept(unsaved.get(0), () -> forEachUnsaved(unsaved.subList(1, unsaved.size()), end, step));
        }
    }
}
