package waggle.editor.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.Document;
import waggle.editor.document.DocumentState;
import waggle.editor.document.UndoHistory;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.AssetPaths;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.io.FileNames;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;

/** One open level and its file. It notices what other programs do to that file. */
public final class LevelTab {
    private final DocumentState state;
    private final Document shared;
    private final Prompts prompts;
    private final Consumer<LevelTab> onChange;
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
    private boolean temporary;

    LevelTab(DocumentState state, Document shared, Prompts prompts, Consumer<LevelTab> onChange) {
        this.state = state;
        this.shared = shared;
        this.prompts = prompts;
        this.onChange = onChange;
        savedLevel = level();
    }

    public Document document() {
        return shared.of(state);
    }

    public Level level() {
        return document().committed();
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

    /**
     * Whether the tab was opened by stepping through a pack and never edited, so that the next such level replaces it.
     */
    public boolean isTemporary() {
        return temporary && isUntouched();
    }

    public void setTemporary(boolean replaceable) {
        temporary = replaceable;
        onChange.accept(this);
    }

    /** Whether this is an empty level that has no file and was never edited. */
    public boolean isBlank() {
        return file == null && isUntouched() && level().equals(LevelTemplates.blank());
    }

    /** Warnings from parsing the file, such as unknown keys. */
    public List<Problem> readWarnings() {
        return readWarnings;
    }

    /**
     * Follows a rename that was made on the disk, and keeps the unsaved edits and the history.
     *
     * @param digestBefore the file's digest before the rename. If the tab had not seen that content, saving still asks
     *     first
     */
    public void followRename(Path renamed, String digestBefore, UnaryOperator<Level> rename) {
        file = renamed;
        savedLevel = savedLevel == null ? null : rename.apply(savedLevel);
        if (digestBefore.equals(overwritableDigest)) {
            DiskState disk = DiskState.read(renamed);
            setFile(renamed, disk.digest(), savedLevel, disk.parsed());
        }
        document().rewrite(rename);
        onChange.accept(this);
    }

    DocumentState state() {
        return state;
    }

    boolean hasComments() {
        return hasComments;
    }

    boolean mayOverwrite(DiskState disk) {
        return disk.digest().isEmpty() || disk.digest().equals(overwritableDigest);
    }

    /** Compares the file's bytes, even if its size and time have not changed. */
    void recheckDisk() {
        lastSeenMetadata = null;
        checkDisk();
    }

    /**
     * Checks whether another program has changed the file. A tab with unsaved edits is checked only while it is shown.
     */
    void checkDisk() {
        Path watched = file;
        if (watched == null || document().isPreviewing() || (isEdited() && !state.equals(shared.state()))) {
            return;
        }
        String metadata = DiskState.metadataOf(watched);
        if (!metadata.equals(lastSeenMetadata)) {
            String digest = DiskState.digestOf(watched);
            // The metadata does not change when another program releases its lock, so an unreadable file is tried every
            // time.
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
                        file == null ? "" : file.toString(), overwritableDigest, level(), JsonExtras.NONE))
                : Optional.empty();
    }

    /**
     * Applies the recovered level as an edit. Saving asks first if the file has changed since the recovered work began.
     */
    void restore(RecoveryData data) {
        overwritableDigest = data.digest();
        document().replace("Restore unsaved work", data.level());
        onChange.accept(this);
    }

    /** Records a save. {@code relocation} is the change that the save made to the level's paths for its new folder. */
    void markSaved(Path target, String digest, ParseResult<Level> reread, UnaryOperator<Level> relocation) {
        Level saved = relocation.apply(level());
        boolean relocated =
                !saved.equals(level()) || !AssetPaths.folderOf(target).equals(folder());
        setFile(target, digest, saved, reread);
        if (relocated) {
            document().rewrite(relocation);
        }
        onChange.accept(this);
    }

    void setFile(@Nullable Path path, String digest, @Nullable Level level, @Nullable ParseResult<Level> parsed) {
        file = path == null ? null : path.toAbsolutePath().normalize();
        savedLevel = level;
        fileDeleted = false;
        overwritableDigest = digest;
        lastSeenDigest = digest;
        lastSeenMetadata = null;
        hasComments = parsed != null && parsed.hasComments();
        readWarnings = parsed == null ? List.of() : parsed.problems();
    }

    private boolean isEdited() {
        return !level().equals(savedLevel);
    }

    private boolean isUntouched() {
        UndoHistory history = document().history();
        return !isDirty() && !history.canUndo() && !history.canRedo();
    }

    private void onExternalChange(Path path, DiskState disk) {
        String name = FileNames.of(path);
        Optional<Level> level = disk.parsed().value();
        fileDeleted = disk.digest().isEmpty();
        if (fileDeleted) {
            // A program that saves by renaming briefly leaves no file, so this only notifies the user and asks nothing.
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
                            Choice.harmful("reload", "Load the file", () -> reload(path, disk, level.get())),
                            new Choice("keepMine", "Keep mine", () -> {})));
        }
        onChange.accept(this);
    }

    private void reload(Path path, DiskState disk, Level level) {
        setFile(path, disk.digest(), level, disk.parsed());
        document().replace("Reload file", level);
        prompts.showToast(FileNames.of(path) + " changed on the disk, and was reloaded.");
        onChange.accept(this);
    }
}
