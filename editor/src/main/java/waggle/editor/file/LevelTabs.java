package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.editor.document.Document;
import waggle.editor.document.DocumentState;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.operation.LevelTemplates;
import waggle.levels.io.FileNames;
import waggle.levels.model.Level;

/** The open levels, of which the {@link Document} shows one. There is always at least one. */
public final class LevelTabs {
    private final Document document;
    private final Prompts prompts;
    private final List<LevelTab> tabs = new ArrayList<>();
    private final ChangeNotifier changed = new ChangeNotifier();
    private final ChangeNotifier currentChanged = new ChangeNotifier();
    private final ChangeNotifier selected = new ChangeNotifier();
    private LevelTab current;

    public LevelTabs(Document document, Prompts prompts) {
        this.document = document;
        this.prompts = prompts;
        current = new LevelTab(document.state(), document, prompts, this::onChange);
        tabs.add(current);
    }

    /** Fires when the list, the current tab or any tab's file has changed. */
    public ChangeNotifier changed() {
        return changed;
    }

    /** Fires when another tab is shown, or the current one's file has changed. */
    public ChangeNotifier currentChanged() {
        return currentChanged;
    }

    /** Fires when the current tab should be brought into view, even if it was already current. */
    public ChangeNotifier selected() {
        return selected;
    }

    public List<LevelTab> all() {
        return List.copyOf(tabs);
    }

    public LevelTab current() {
        return current;
    }

    /** The tab that has this file, under any of its names. */
    public Optional<LevelTab> find(Path file) {
        return tabs.stream()
                .filter(tab -> tab.file().filter(own -> isSameFile(own, file)).isPresent())
                .findFirst();
    }

    public void select(LevelTab tab) {
        show(tab);
        selected.fire();
    }

    /** Opens a level that has no file yet. {@code destination} is where a save will write it. */
    public void openNew(Level level, @Nullable Path destination) {
        LevelTab tab = newTab(level);
        tab.setFile(destination, "", level, null);
        add(tab);
    }

    /** Goes to the file's tab, or opens one. A file that does not parse shows its errors instead. */
    public void open(Path path, Runnable opened) {
        open(path, false, opened);
    }

    /** Like {@link #open}, but a new tab is temporary, and the previous temporary tab closes. */
    public void browse(Path path) {
        open(path, true, () -> {});
    }

    /** Brings back a removed tab, with its history. */
    public void reopen(LevelTab tab) {
        add(tab);
        tab.recheckDisk();
    }

    /** Closes tabs without asking. */
    public void remove(List<LevelTab> closing) {
        long before = tabs.stream()
                .takeWhile(tab -> !tab.equals(current))
                .filter(tab -> !closing.contains(tab))
                .count();
        tabs.removeAll(closing);
        if (tabs.isEmpty()) {
            tabs.add(newTab(LevelTemplates.blank()));
        }
        show(tabs.get((int) Math.min(before, tabs.size() - 1)));
    }

    /** Checks whether other programs have changed the tabs' files. */
    public void checkDisk() {
        all().forEach(LevelTab::checkDisk);
    }

    /** Opens recovered work. It replaces a tab of the same file only if that tab has no unsaved changes. */
    LevelTab restore(RecoveryData data) {
        Path path = data.file().isEmpty() ? null : Path.of(data.file());
        DiskState disk = path == null ? null : DiskState.read(path);
        Level stored = disk == null ? null : disk.parsed().value().orElse(null);
        Optional<LevelTab> replaced =
                Optional.ofNullable(path).flatMap(this::find).filter(open -> !open.isDirty());
        LevelTab tab = newTab(stored == null ? data.level() : stored);
        tab.setFile(
                path, disk == null ? "" : disk.digest(), stored, stored == null || disk == null ? null : disk.parsed());
        tab.restore(data);
        add(tab, replaced);
        return tab;
    }

    private void open(Path path, boolean temporary, Runnable opened) {
        Optional<LevelTab> existing = find(path);
        if (existing.isPresent()) {
            if (!temporary) {
                existing.get().setTemporary(false);
            }
            select(existing.get());
            existing.get().recheckDisk();
            opened.run();
            return;
        }
        DiskState disk = DiskState.read(path);
        Optional<Level> level = disk.parsed().value();
        if (level.isEmpty()) {
            prompts.showProblems(
                    FileNames.of(path) + " cannot be opened",
                    "The file has not been touched. Mend it in a text editor, then try again.",
                    disk.parsed().problems(),
                    null,
                    List.of(new Choice("retry", "Try again", () -> open(path, temporary, opened)), Choice.CLOSE));
            return;
        }
        LevelTab tab = newTab(level.get());
        tab.setFile(path, disk.digest(), level.get(), disk.parsed());
        tab.setTemporary(temporary);
        tabs.removeIf(open -> temporary && open.isTemporary());
        add(tab);
        opened.run();
    }

    private LevelTab newTab(Level level) {
        return new LevelTab(new DocumentState(level), document, prompts, this::onChange);
    }

    private void add(LevelTab tab) {
        add(tab, Optional.empty());
    }

    private void add(LevelTab tab, Optional<LevelTab> replaced) {
        replaced.ifPresentOrElse(old -> tabs.set(tabs.indexOf(old), tab), () -> tabs.add(tab));
        tabs.removeIf(other -> !other.equals(tab) && other.isBlank());
        select(tab);
    }

    private void show(LevelTab tab) {
        if (!tab.equals(current)) {
            current = tab;
            document.show(tab.state());
            currentChanged.fire();
        }
        changed.fire();
    }

    private void onChange(LevelTab tab) {
        if (tab.equals(current)) {
            currentChanged.fire();
        }
        changed.fire();
    }

    private static boolean isSameFile(Path own, Path other) {
        try {
            return Files.isSameFile(own, other.toAbsolutePath().normalize());
        } catch (IOException e) {
            return false;
        }
    }
}
