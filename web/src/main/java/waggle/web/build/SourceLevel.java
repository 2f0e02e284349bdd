package waggle.web.build;

import java.nio.file.Path;
import waggle.levels.model.Level;

/**
 * One level to export.
 *
 * @param source its path in its pack
 * @param name what to call it among the rebuilt files
 * @param version changes whenever the level or one of its assets does
 */
record SourceLevel(String source, String name, Path file, String version) {
    String titleOf(Level level) {
        return level.name().isBlank()
                ? source.replaceFirst("(?s).*/", "").replaceFirst("(?i)\\.json$", "")
                : level.name();
    }
}
