package waggle.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.AssetPaths;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.AtomicFile;
import waggle.levels.io.FileErrors;
import waggle.levels.io.Sha256;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;

/**
 * Opens and saves the document's file, and detects external changes. Asks before it discards or overwrites anything.
 */
public final class DocumentFile {
    private final Document document;
    private final Prompts prompts;
    private final ChangeNotifier changed = new ChangeNotifier();
    private @Nullable Path file;

    /** The level as last opened or saved; null if there is none, so that any level counts as unsaved. */
    private @Nullable Level savedLevel;

    /** The digest of the file content that a save may overwrite without asking. */
    private String overwritableDigest = "";

    private String lastSeenDigest = "";
    private @Nullable String lastSeenMetadata;
    private boolean hasComments;

    /** Whether the file was deleted, so that the editor has the only copy. */
    private boolean fileDeleted;

    private List<Problem> readWarnings = List.of();

    public DocumentFile(Document document, Prompts prompts) {
        this.document = document;
        this.prompts = prompts;
        savedLevel = document.committed();
    }

    /** Fires when the file's path or content has changed. */
    public ChangeNotifier changed() {
        return changed;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public @Nullable Path folder() {
        return file == null ? null : AssetPaths.folderOf(file);
    }

    public boolean isDirty() {
        return fileDeleted || isEdited();
    }

    private boolean isEdited() {
        return !document.committed().equals(savedLevel);
    }

    /** Warnings from parsing the file, such as unknown keys. */
    public List<Problem> readWarnings() {
        return readWarnings;
    }

    /** Runs {@code next} once the user has saved or discarded any unsaved changes. */
    public void confirmClose(Runnable next) {
        if (!isDirty()) {
            next.run();
            return;
        }
        prompts.ask(
                "Save the changes to “" + document.level().name() + "”?",
                "They will be lost otherwise.",
                List.of(
                        new Choice("save", "Save", () -> save(next)),
                        new Choice("dontSave", "Don't save", next),
                        Choice.CANCEL));
    }

    /** Opens a level that has no file yet. {@code destination} is where a save will write it. */
    public void openNew(Level level, @Nullable Path destination) {
        setFile(destination, "", level, null);
        document.load(level);
        changed.fire();
    }

    /** A file that does not parse shows its errors, and the open level stays. Call {@link #confirmClose} first. */
    public void open(Path path, Runnable opened) {
        DiskState disk = DiskState.read(path);
        Optional<Level> level = disk.parsed().value();
        if (level.isEmpty()) {
            prompts.showProblems(
                    FileNameSlugs.fileName(path) + " cannot be opened",
                    "The file has not been touched. Mend it in a text editor, then try again.",
                    disk.parsed().problems(),
                    null,
                    List.of(new Choice("retry", "Try again", () -> open(path, opened)), Choice.CLOSE));
            return;
        }
        setFile(path, disk.digest(), level.get(), disk.parsed());
        document.load(level.get());
        changed.fire();
        opened.run();
    }

    public void save(Runnable saved) {
        Path target = file;
        if (target == null) {
            saveAs(saved);
            return;
        }
        DiskState disk = DiskState.read(target);
        Choice saveAs = new Choice("saveAs", "Save as…", () -> saveAs(saved));
        Choice replace = new Choice("saveAnyway", "Save anyway", () -> saveTo(target, saved));
        if (disk.isUnreadable()) {
            prompts.ask(
                    FileNameSlugs.fileName(target) + " " + disk.firstError(),
                    "Saving replaces it, and another program may have changed it.",
                    List.of(saveAs, replace, Choice.CANCEL));
        } else if (!disk.digest().isEmpty() && !disk.digest().equals(overwritableDigest)) {
            prompts.ask(
                    FileNameSlugs.fileName(target) + " has changed on the disk",
                    "Saving replaces what another program wrote there.",
                    List.of(saveAs, replace, Choice.CANCEL));
        } else if (hasComments) {
            prompts.ask(
                    "Saving drops the comments in " + FileNameSlugs.fileName(target),
                    "The editor cannot keep comments. Notes under keys that start with \"x-\" do survive.",
                    List.of(replace, saveAs, Choice.CANCEL));
        } else {
            saveTo(target, saved);
        }
    }

    public void saveAs(Runnable saved) {
        String name = file == null
                ? FileNameSlugs.slug(document.level().name(), "level") + ".json"
                : FileNameSlugs.fileName(file);
        prompts.chooseSaveFile(folder(), name, chosen -> {
            boolean lacksExtension =
                    !FileNameSlugs.fileName(chosen).toLowerCase(Locale.ROOT).endsWith(".json");
            Path target = lacksExtension ? chosen.resolveSibling(FileNameSlugs.fileName(chosen) + ".json") : chosen;
            if (file == null && document.level().name().equals(LevelTemplates.UNTITLED)) {
                document.edit("Name level", document.level().with("name", FileNameSlugs.stem(target)));
            }
            if (target.toAbsolutePath().normalize().equals(file) && hasComments) {
                save(saved);
            } else if (lacksExtension && Files.exists(target)) {
                // The chooser asked about the name as it was typed, not about this one.
                prompts.ask(
                        "Replace " + FileNameSlugs.fileName(target) + "?",
                        "A file of that name is there already.",
                        List.of(new Choice("replace", "Replace", () -> saveTo(target, saved)), Choice.CANCEL));
            } else {
                saveTo(target, saved);
            }
        });
    }

    /** Checks whether another program has changed the file. */
    public void checkDisk() {
        Path watched = file;
        if (watched == null || document.isPreviewing()) {
            return;
        }
        String metadata = DiskState.metadataOf(watched);
        if (!metadata.equals(lastSeenMetadata)) {
            String digest = DiskState.digestOf(watched);
            // Another program's lock ends with no change of metadata, so an unreadable file is tried every time.
            lastSeenMetadata = digest.equals(DiskState.UNREADABLE) ? null : metadata;
            if (!digest.equals(lastSeenDigest)) {
                lastSeenDigest = digest;
                onExternalChange(watched, DiskState.read(watched));
            }
        }
    }

    Optional<RecoveryData> recoveryData() {
        return isDirty()
                ? Optional.of(new RecoveryData(
                        file == null ? "" : file.toString(), overwritableDigest, document.committed(), JsonExtras.NONE))
                : Optional.empty();
    }

    void restore(RecoveryData data) {
        Path path = data.file().isEmpty() ? null : Path.of(data.file());
        DiskState disk = path == null ? null : DiskState.read(path);
        Level stored = disk == null ? null : disk.parsed().value().orElse(null);
        setFile(path, disk == null ? "" : disk.digest(), stored, stored == null || disk == null ? null : disk.parsed());
        overwritableDigest = data.digest();
        document.load(stored == null ? data.level() : stored);
        document.replace("Restore unsaved work", data.level());
        changed.fire();
    }

    private void onExternalChange(Path path, DiskState disk) {
        String name = FileNameSlugs.fileName(path);
        Optional<Level> level = disk.parsed().value();
        fileDeleted = disk.digest().isEmpty();
        if (fileDeleted) {
            // A program that saves by renaming briefly leaves no file, so only notify, and do not ask.
            prompts.showToast(name + " is gone from the disk. Save to bring it back.");
        } else if (disk.isUnreadable()) {
            prompts.showToast(name + " " + disk.firstError());
        } else if (level.isEmpty()) {
            prompts.showToast(name + " has changed, and was not reloaded: " + disk.firstError());
        } else if (!isEdited() && !disk.digest().equals(overwritableDigest)) {
            reload(path, disk, level.get());
        } else if (!disk.digest().equals(overwritableDigest)) {
            prompts.ask(
                    name + " has changed on the disk",
                    "You have unsaved changes too. If you load the file, Undo brings yours back.",
                    List.of(
                            new Choice("reload", "Load the file", () -> reload(path, disk, level.get())),
                            new Choice("keepMine", "Keep mine", () -> {})));
        }
        changed.fire();
    }

    private void reload(Path path, DiskState disk, Level level) {
        setFile(path, disk.digest(), level, disk.parsed());
        document.replace("Reload file", level);
        prompts.showToast(FileNameSlugs.fileName(path) + " changed on the disk, and was reloaded.");
        changed.fire();
    }

    /** Saves without asking. The caller has checked that the file may be overwritten. */
    public void saveTo(Path target, Runnable saved) {
        Path oldFolder = folder();
        UnaryOperator<String> move = oldFolder == null
                ? UnaryOperator.identity()
                : AssetPaths.relocation(oldFolder.toString(), AssetPaths.folderOf(target));
        Level level = document.committed().mapAssets(move);
        // Reading it back is the one check that covers every limit.
        byte[] bytes = RecordWriter.text(level).getBytes(UTF_8);
        ParseResult<Level> reread = LevelReader.read(bytes, target.toString());
        if (reread.value().isEmpty()) {
            prompts.error(
                    "The level was not saved",
                    "It could not be opened again: " + reread.errors().get(0).message() + ".");
            return;
        }
        try {
            AtomicFile.write(target, bytes);
        } catch (IOException e) {
            prompts.error(
                    "The level was not saved", target + ": " + FileErrors.cause(e) + ". Your changes are still here.");
            return;
        }
        setFile(target, Sha256.of(bytes), level, reread);
        if (!level.equals(document.committed()) || !Objects.equals(oldFolder, folder())) {
            document.relocateAssets(move);
        }
        changed.fire();
        prompts.showToast("Saved " + FileNameSlugs.fileName(target));
        saved.run();
    }

    private void setFile(
            @Nullable Path path, String digest, @Nullable Level level, @Nullable ParseResult<Level> parsed) {
        file = path == null ? null : path.toAbsolutePath().normalize();
        savedLevel = level;
        fileDeleted = false;
        overwritableDigest = digest;
        lastSeenDigest = digest;
        lastSeenMetadata = null;
        hasComments = parsed != null && parsed.hasComments();
        readWarnings = parsed == null ? List.of() : parsed.problems();
    }
}
