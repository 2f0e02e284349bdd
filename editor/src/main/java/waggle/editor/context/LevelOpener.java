package waggle.editor.context;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.operation.AssetPaths;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.pack.PackProject;
import waggle.editor.settings.PreferencesStore;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/** Opens levels and packs, and keeps the list of those that were opened recently. */
public final class LevelOpener {
    private final LevelTabs tabs;
    private final PackProject pack;
    private final PreferencesStore preferencesStore;
    private final Prompts prompts;

    public LevelOpener(LevelTabs tabs, PackProject pack, PreferencesStore preferencesStore, Prompts prompts) {
        this.tabs = tabs;
        this.pack = pack;
        this.preferencesStore = preferencesStore;
        this.prompts = prompts;
        tabs.currentChanged().listen(this::rememberFile);
    }

    /**
     * Opens a level file in a tab, or opens a pack from its folder or its pack.json. A missing file starts a new level.
     */
    public void open(Path target) {
        if (Files.isDirectory(target)) {
            pack.open(target);
        } else if (FileNames.of(target).equals(PackFile.NAME) && Files.exists(target)) {
            pack.open(AssetPaths.folderOf(target));
        } else if (FileNames.of(target).endsWith(PackInfo.EXTENSION)) {
            prompts.error(
                    "A built pack cannot be edited",
                    "Open the folder that " + FileNames.of(target) + " was made from.");
        } else if (Files.notExists(target)
                && FileNames.of(target).endsWith(".json")
                && tabs.find(target).isEmpty()) {
            tabs.openNew(LevelTemplates.blank(FileNames.stem(target)), target);
        } else {
            tabs.open(target, () -> {});
        }
    }

    /** Opens a level that has no file. */
    public void openNew(Level level) {
        tabs.openNew(level, null);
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
        tabs.current()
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
