package waggle.editor.context;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import waggle.editor.file.DocumentFile;
import waggle.editor.file.FileNameSlugs;
import waggle.editor.file.Prompts;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.PackProject;
import waggle.editor.settings.PreferencesStore;
import waggle.levels.asset.AssetResolver;
import waggle.levels.model.Level;
import waggle.levels.pack.PackInfo;

/** Opens levels and packs, and keeps the list of recent ones. */
public final class LevelOpener {
    private final DocumentFile documentFile;
    private final PackProject pack;
    private final PreferencesStore preferencesStore;
    private final Prompts prompts;

    public LevelOpener(
            DocumentFile documentFile, PackProject pack, PreferencesStore preferencesStore, Prompts prompts) {
        this.documentFile = documentFile;
        this.pack = pack;
        this.preferencesStore = preferencesStore;
        this.prompts = prompts;
        documentFile.changed().listen(this::rememberFile);
    }

    /** Opens a level file or a pack folder, after asking about unsaved changes. A missing file opens as a new level. */
    public void open(Path target) {
        if (Files.isDirectory(target)) {
            pack.open(target);
        } else if (FileNameSlugs.fileName(target).endsWith(PackInfo.EXTENSION)) {
            prompts.error(
                    "A built pack cannot be edited",
                    "Open the folder that " + FileNameSlugs.fileName(target) + " was made from.");
        } else if (Files.notExists(target) && FileNameSlugs.fileName(target).endsWith(".json")) {
            documentFile.confirmClose(
                    () -> documentFile.openNew(LevelTemplates.blank(FileNameSlugs.stem(target)), target));
        } else {
            documentFile.confirmClose(() -> documentFile.open(target, () -> {}));
        }
    }

    /** Opens a level that has no file, after asking about unsaved changes. */
    public void openNew(Level level) {
        documentFile.confirmClose(() -> documentFile.openNew(level, null));
    }

    /** The recent levels and packs that still exist. */
    public List<Path> recent() {
        return preferencesStore.get().recent().stream()
                .flatMap(name -> {
                    try {
                        return Stream.of(Path.of(name)).filter(Files::exists);
                    } catch (InvalidPathException e) {
                        return Stream.empty();
                    }
                })
                .toList();
    }

    private void rememberFile() {
        documentFile
                .file()
                .filter(Files::exists)
                .map(file -> AssetResolver.packFolderOf(file).orElse(file))
                .ifPresent(opened -> {
                    if (!preferencesStore.get().withRecent(opened).equals(preferencesStore.get())) {
                        preferencesStore.update(old -> old.withRecent(opened));
                    }
                });
    }
}
