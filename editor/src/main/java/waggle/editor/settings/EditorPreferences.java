package waggle.editor.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** The user's editor preferences. The components' names are keys in editor.json. */
public record EditorPreferences(
        @Key(help = "Whether the window is dark.") boolean dark,
        @Key(help = "Whether the grid is drawn.") boolean showGrid,
        @Key(help = "Whether positions snap to the grid.") boolean snapToGrid,

        @Key(defaultValue = "true", help = "Whether positions snap to other objects.")
        boolean snapToObjects,

        @Key(help = "Whether clicks and boxes pass over decorations.")
        boolean lockDecorations,

        @Key(defaultValue = "20", min = 1, max = 1000, unit = "px", help = "The distance between grid lines.")
        double gridStep,

        @Key(help = "The levels and pack folders last opened, newest first.")
        List<String> recent,

        @Key(help = "The folder of the catalog last published to.")
        String catalogFolder,

        JsonExtras extras)
        implements JsonRecord {
    private static final int MAX_RECENT = 8;

    public EditorPreferences {
        recent = List.copyOf(recent);
    }

    public EditorPreferences withRecent(Path opened) {
        return JsonRecord.with(
                this,
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize().toString()), recent.stream())
                        .distinct()
                        .limit(MAX_RECENT)
                        .toList());
    }
}
