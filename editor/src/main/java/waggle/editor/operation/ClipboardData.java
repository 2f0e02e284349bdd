package waggle.editor.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.FormatVersions;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordReader;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Sprite;

/**
 * Copied objects, as the clipboard or a stamp's file holds them.
 *
 * @param folder empty unless the objects have sprites
 */
public record ClipboardData(
        @Key(help = "A stamp's name.") String name,

        @Key(help = "The folder that the sprites' paths start from.")
        String folder,

        @Key(as = FieldType.OBJECTS, help = "The objects, in drawing order.")
        List<LevelObject> objects,

        JsonExtras extras)
        implements JsonRecord {
    private static final String SOURCE = "the clipboard";

    public ClipboardData {
        objects = List.copyOf(objects);
    }

    public static ClipboardData of(String name, List<LevelObject> objects, @Nullable Path folder) {
        boolean hasSprites = objects.stream().anyMatch(object -> object.sprite() != null);
        return new ClipboardData(name, hasSprites && folder != null ? folder.toString() : "", objects, JsonExtras.NONE);
    }

    /** Parses copied objects, a whole level, an array of objects, or some lines from a level file. */
    public static ParseResult<ClipboardData> parse(String text) {
        ParseResult<ClipboardData> whole = read(text);
        if (whole.draft() != null && text.contains("\"objects\"")) {
            return whole;
        }
        return read("{\"format\": " + FormatVersions.NEWEST_LEVEL + ", \"objects\": "
                + (text.strip().startsWith("[") ? text : "[" + text + "\n]") + "\n}");
    }

    /** The files that the objects show, relative to {@link #folder}. */
    public List<String> spriteFiles() {
        return objects.stream()
                .flatMap(object -> Stream.ofNullable(object.sprite()))
                .flatMap(sprite -> sprite.files().stream())
                .toList();
    }

    /** The objects, with each of their sprites' files replaced. */
    public List<LevelObject> mapSpriteFiles(UnaryOperator<String> move) {
        return objects.stream()
                .map(object -> {
                    Sprite sprite = object.sprite();
                    return sprite == null ? object : object.with("sprite", sprite.mapFiles(move));
                })
                .toList();
    }

    /** The objects, moved to be centred on a point. Several objects are moved together by whole pixels. */
    public static List<LevelObject> centredOn(List<LevelObject> objects, Point centre) {
        Point now = ObjectGeometry.bounds(objects).centre();
        boolean exact = objects.size() == 1;
        double dx = exact ? centre.x() - now.x() : Math.rint(centre.x() - now.x());
        double dy = exact ? centre.y() - now.y() : Math.rint(centre.y() - now.y());
        return objects.stream()
                .map(object -> ObjectTransforms.moved(object, dx, dy))
                .toList();
    }

    private static ParseResult<ClipboardData> read(String text) {
        return RecordReader.read(text.getBytes(UTF_8), SOURCE, ClipboardData.class);
    }
}
