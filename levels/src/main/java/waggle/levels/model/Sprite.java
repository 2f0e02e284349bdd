package waggle.levels.model;

import java.util.List;
import java.util.function.UnaryOperator;

/** A level's own picture for an object. Files are relative to the level file, with forward slashes. */
public sealed interface Sprite {
    List<String> files();

    /** Frames a second. */
    double fps();

    /** The same sprite, with each file replaced. */
    Sprite mapFiles(UnaryOperator<String> change);

    static Sprite of(String file) {
        return new FrameList(List.of(file));
    }

    /** One image, or one for each frame. */
    record FrameList(List<String> files) implements Sprite {
        public FrameList {
            files = List.copyOf(files);
        }

        @Override
        public double fps() {
            return 12;
        }

        @Override
        public Sprite mapFiles(UnaryOperator<String> change) {
            return new FrameList(files.stream().map(change).toList());
        }
    }

    /** Frames of equal size in one image, row by row. */
    record SpriteSheet(
            @Key(required = true, as = FieldType.IMAGE, help = "The image that holds the frames.")
            String sheet,

            @Key(defaultValue = "1", min = 1, max = 64, help = "Frames in a row.")
            int columns,

            @Key(defaultValue = "1", min = 1, max = 64, help = "Rows of frames.")
            int rows,

            @Key(defaultValue = "12", max = 60, unit = "/s", help = "Frames a second.")
            double fps,

            @Key(since = 2, max = 8192, unit = "px", help = "The gap between the image's edges and the frames.")
            int margin,

            @Key(since = 2, max = 8192, unit = "px", help = "The gap between two frames.")
            int spacing,

            @Key(since = 2, help = "Whether pixels keep sharp edges when the picture is enlarged.")
            boolean pixelated,

            JsonExtras extras)
            implements Sprite, JsonRecord {
        @Override
        public List<String> files() {
            return List.of(sheet);
        }

        @Override
        public Sprite mapFiles(UnaryOperator<String> change) {
            return new SpriteSheet(change.apply(sheet), columns, rows, fps, margin, spacing, pixelated, extras);
        }
    }
}
