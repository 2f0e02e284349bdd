package waggle.editor.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import waggle.editor.document.Signal;
import waggle.levels.json.Parsed;
import waggle.levels.json.RecordReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Part;
import waggle.levels.storage.FileErrors;

/** Holds the preferences, and stores each change at once. */
public final class Settings {
    private final Path file;
    private final Signal changed = new Signal();
    private final Consumer<String> warn;
    private Preferences preferences = Part.defaults(Preferences.class);
    private boolean writable = true;

    public Settings(Path file, Consumer<String> warn) {
        this.file = file;
        this.warn = warn;
        reread();
    }

    public Preferences get() {
        return preferences;
    }

    public Signal changed() {
        return changed;
    }

    public void set(String key, Object value) {
        update(old -> Part.with(old, key, value));
    }

    public void update(UnaryOperator<Preferences> change) {
        // Another editor's window may have changed the file since.
        reread();
        preferences = change.apply(preferences);
        try {
            if (writable) {
                RecordWriter.save(preferences, file);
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
            Parsed<Preferences> stored = RecordReader.read(file, Preferences.class);
            writable = stored.value().isPresent();
            preferences = stored.value().orElse(preferences);
            if (!writable) {
                warn.accept("Preferences are not kept: " + stored.errors().get(0));
            }
        }
    }
}
