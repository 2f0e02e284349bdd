package waggle.editor.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import waggle.levels.model.Extras;
import waggle.levels.model.Key;
import waggle.levels.model.Part;

/** How the designer likes the editor. */
public record Preferences(
        @Key(help = "Whether the window is dark.") boolean dark,
        @Key(help = "Whether the grid is drawn.") boolean showGrid,
        @Key(help = "Whether positions snap to the grid.") boolean snapToGrid,

        @Key(or = "true", help = "Whether positions snap to other objects.")
        boolean snapToObjects,

        @Key(help = "Whether clicks and boxes pass over decorations.")
        boolean lockDecorations,

        @Key(or = "20", min = 1, max = 1000, unit = "px", help = "The distance between grid lines.")
        double gridStep,

        @Key(help = "The levels and pack folders last opened, newest first.")
        List<String> recent,

        Extras extras)
        implements Part {
    private static final int MOST_RECENT = 8;

    public Preferences {
        recent = List.copyOf(recent);
    }

    public Preferences withRecent(Path opened) {
        return Part.with(
                this,
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize().toString()), recent.stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }
}
