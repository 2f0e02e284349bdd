package waggle.editor.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.StepTimes;
import waggle.editor.file.LevelSaver;
import waggle.editor.file.LevelTab;
import waggle.editor.file.LevelTabs;
import waggle.editor.file.Prompts;
import waggle.editor.file.Prompts.Choice;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileNames;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

/** The open pack: its details, its levels and its history. Going to a level of another pack switches to that pack. */
public final class PackProject {
    private final LevelTabs tabs;
    private final LevelSaver saver;
    private final Prompts prompts;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final Map<PackFolder, PackHistory> histories = new HashMap<>();
    private @Nullable PackFolder folder;
    private @Nullable PackInfo info;
    private List<String> sources = List.of();
    private String selectedSource = "";
    private boolean overviewShown;

    public PackProject(LevelTabs tabs, LevelSaver saver, Prompts prompts) {
        this.tabs = tabs;
        this.saver = saver;
        this.prompts = prompts;
        tabs.currentChanged().listen(() -> {
            if (!overviewShown) {
                followCurrentTab();
            }
        });
        tabs.selected().listen(() -> {
            if (overviewShown || !selectedSource.equals(sourceOf(tabs.current()))) {
                overviewShown = false;
                followCurrentTab();
            }
        });
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public Optional<PackInfo> info() {
        return Optional.ofNullable(info);
    }

    /** The pack's name, or its folder's while pack.json cannot be read; empty if no pack is open. */
    public String title() {
        return info().map(PackInfo::title).or(() -> path().map(FileNames::of)).orElse("");
    }

    public Optional<Path> path() {
        return Optional.ofNullable(folder).map(PackFolder::path);
    }

    public List<String> sources() {
        return sources;
    }

    /** The level that the pack's actions apply to: the open level, or the level that is highlighted in the overview. */
    public int selectedIndex() {
        return sources.indexOf(selectedSource);
    }

    public void select(String source) {
        selectedSource = source;
        changed.fire();
    }

    public boolean containsOpenLevel() {
        return sources.contains(sourceOf(tabs.current()));
    }

    /** Whether the overview is shown in place of the current tab. */
    public boolean isOverviewShown() {
        return overviewShown;
    }

    public void showOverview() {
        overviewShown = folder != null;
        refresh();
    }

    /** Moves along the tab strip, in which the overview comes first, and wraps round at its ends. */
    public void cycleTabs(int steps) {
        int first = folder == null ? 0 : -1;
        int now = overviewShown ? -1 : tabs.all().indexOf(tabs.current());
        int next = first + Math.floorMod(now + steps - first, tabs.all().size() - first);
        if (next < 0) {
            showOverview();
        } else {
            tabs.select(tabs.all().get(next));
        }
    }

    public boolean canUndo() {
        return times().ofUndo() > 0;
    }

    public boolean canRedo() {
        return times().ofRedo() > 0;
    }

    /** Rereads the folder. */
    public void refresh() {
        info = folder == null ? null : folder.read().value().orElse(null);
        sources = folder == null ? List.of() : folder.sources();
        changed.fire();
    }

    /** Shows the overview of the pack that this folder is, or lies in. */
    public void open(Path path) {
        Optional<PackFolder> found =
                AssetResolver.packFolderOf(path.resolve(PackFile.NAME)).map(PackFolder::new);
        if (found.isEmpty()) {
            prompts.ask(
                    "Make this folder a pack?",
                    path.toAbsolutePath().normalize() + " has no pack.json yet.",
                    List.of(
                            new Choice("createPack", "Make a pack", () -> create(path, true, () -> {})),
                            Choice.CANCEL));
            return;
        }
        PackFolder opened = found.get();
        ParseResult<PackInfo> parsed = opened.read();
        if (parsed.value().isEmpty()) {
            prompts.showProblems(
                    "The pack cannot be opened",
                    "Nothing has been touched. Mend pack.json in a text editor, then try again.",
                    parsed.problems(),
                    null,
                    List.of(new Choice("retry", "Try again", () -> open(path)), Choice.CLOSE));
            return;
        }
        String first = opened.sources().stream().findFirst().orElse("");
        if (!first.isEmpty() && LevelReader.read(opened.file(first)).value().isPresent()) {
            tabs.browse(opened.file(first));
        }
        returnTo(opened, first, true);
    }

    /** Closes the pack and the tabs of its levels, after asking about their unsaved changes. */
    public void close() {
        PackFolder closed = folder();
        List<LevelTab> own =
                tabs.all().stream().filter(tab -> !sourceOf(tab).isEmpty()).toList();
        saver.confirmClose(own, () -> {
            tabs.remove(own);
            histories.remove(closed);
            folder = null;
            overviewShown = false;
            followCurrentTab();
        });
    }

    /** Opens a level in a tab that is not temporary. */
    public void openLevel(String source) {
        select(source);
        tabs.open(folder().file(source), () -> {});
    }

    /**
     * Steps through the pack's levels. In the overview this moves the highlight. Otherwise the level opens in a
     * temporary tab.
     */
    public void step(int levels) {
        select(sources.get(selectedIndex() + levels));
        if (!overviewShown) {
            tabs.browse(folder().file(selectedSource));
        }
    }

    /** Creates a pack. With a sample level, it then shows the overview. Without one, it stays on the current tab. */
    void create(Path path, boolean withSample, Runnable made) {
        PackFolder created = new PackFolder(path.toAbsolutePath().normalize());
        try {
            if (withSample) {
                PackScaffold.create(path);
            } else {
                PackScaffold.createEmpty(path);
            }
        } catch (IOException e) {
            prompts.error("The pack was not made", path + ": " + FileErrors.cause(e));
            return;
        }
        if (withSample) {
            open(path);
        } else {
            folder = created;
            selectedSource = sourceOf(tabs.current());
            refresh();
        }
        made.run();
    }

    /** Makes this the open pack. Its overview highlights {@code source}, or the level that took its place. */
    void returnTo(PackFolder pack, String source, boolean inOverview) {
        int index = Math.max(0, sources.indexOf(source));
        folder = pack;
        overviewShown = inOverview;
        sources = pack.sources();
        if (!inOverview) {
            selectedSource = sourceOf(tabs.current());
        } else if (sources.contains(source)) {
            selectedSource = source;
        } else if (!source.isEmpty() && !sources.isEmpty()) {
            selectedSource = sources.get(Math.min(index, sources.size() - 1));
        }
        refresh();
    }

    PackFolder folder() {
        return Objects.requireNonNull(folder);
    }

    PackHistory history() {
        return histories.computeIfAbsent(folder(), pack -> new PackHistory(pack, tabs));
    }

    StepTimes times() {
        return folder == null ? new StepTimes() : history().times();
    }

    String selectedSource() {
        return selectedSource;
    }

    /** The path of a tab's file within the pack's folder; empty if it lies elsewhere. */
    String sourceOf(LevelTab tab) {
        PackFolder pack = folder;
        return pack == null
                ? ""
                : tab.file()
                        .filter(file -> file.startsWith(pack.path()))
                        .map(pack::sourceOf)
                        .orElse("");
    }

    private void followCurrentTab() {
        tabs.current().file().flatMap(AssetResolver::packFolderOf).ifPresent(path -> folder = new PackFolder(path));
        selectedSource = sourceOf(tabs.current());
        refresh();
    }
}
