package waggle.editor.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import waggle.editor.document.ChangeNotifier;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FileErrors;
import waggle.levels.io.Ownership;
import waggle.levels.model.JsonRecord;

/** Holds the preferences, and stores each change at once. */
public final class PreferencesStore {
    private final Path file;
    private final ChangeNotifier changed = new ChangeNotifier();
    private final Consumer<String> warn;
    private EditorPreferences preferences = JsonRecord.defaults(EditorPreferences.class);
    private boolean writable = true;

    public PreferencesStore(Path file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        reread();
    }

    public EditorPreferences get() {
        return preferences;
    }

    public ChangeNotifier changed() {
        return changed;
    }

    public void set(String key, Object value) {
        update(old -> JsonRecord.with(old, key, value));
    }

    public void update(UnaryOperator<EditorPreferences> change) {
        // Another editor window may have changed the file since it was last read.
        reread();
        preferences = change.apply(preferences);
        try {
            if (writable) {
                // If the file exists, it has just been read as valid preferences, so it is safe to replace.
                RecordWriter.save(preferences, file, Ownership.provenBy(existing -> writable));
            }
        } catch (IOException e) {
            writable = false;
            warn.accept("Preferences cannot be kept in " + file + ": " + FileErrors.cause(e));
        }
        changed.fire();
    }

    /** A file that is damaged, or of a newer format, is left as it is. */
    private void reread() {
        if (writable && Files.exists(file)) {
            ParseResult<EditorPreferences> stored = RecordReader.read(file, EditorPreferences.class);
            writable = stored.value().isPresent();
            preferences = stored.value().orElse(preferences);
            if (!writable) {
                warn.accept("Preferences are not kept: " + stored.errors().get(0));
            }
        }
    }
}
