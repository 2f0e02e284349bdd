package waggle.editor.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.editor.document.ChangeNotifier;
import waggle.levels.format.Problem;

/** Gives access to the file of whichever tab is current. */
public final class DocumentFile {
    private final LevelTabs tabs;
    private final LevelSaver saver;

    public DocumentFile(LevelTabs tabs, LevelSaver saver) {
        this.tabs = tabs;
        this.saver = saver;
    }

    /** Fires when another tab is shown, or the file's path or content has changed. */
    public ChangeNotifier changed() {
        return tabs.currentChanged();
    }

    public Optional<Path> file() {
        return tabs.current().file();
    }

    public @Nullable Path folder() {
        return tabs.current().folder();
    }

    public boolean isDirty() {
        return tabs.current().isDirty();
    }

    /** Warnings from parsing the file, such as unknown keys. */
    public List<Problem> readWarnings() {
        return tabs.current().readWarnings();
    }

    public void save(Runnable saved) {
        saver.save(tabs.current(), saved);
    }

    public void saveAs(Runnable saved) {
        saver.saveAs(tabs.current(), saved);
    }
}
