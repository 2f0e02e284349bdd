package waggle.web.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Level;

/**
 * One level to export.
 *
 * @param source its path in its pack
 * @param name what to call it among the rebuilt files
 * @param version changes whenever the level or one of its assets does
 * @param checked the level as it was checked, if its file could change; null in a built pack
 */
record SourceLevel(
        String source,
        String name,
        Path file,
        String version,
        @Nullable Level checked) {
    Level read() {
        return checked != null ? checked : LevelReader.read(file).orThrow();
    }

    String titleOf(Level level) {
        return level.name().isBlank()
                ? source.replaceFirst("(?s).*/", "").replaceFirst("(?i)\\.json$", "")
                : level.name();
    }
}
