package waggle.editor.file;

import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;
import waggle.levels.model.Level;

/** Unsaved work, as a recovery file holds it. */
public record RecoveryData(
        @Key(help = "The level's own file; empty if it has none yet.")
        String file,

        @Key(help = "The SHA-256 of that file when the work began.")
        String digest,

        @Key(required = true, help = "The level with its unsaved edits.")
        Level level,

        JsonExtras extras)
        implements JsonRecord {}
