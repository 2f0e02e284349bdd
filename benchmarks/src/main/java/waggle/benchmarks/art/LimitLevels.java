package waggle.benchmarks.art;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Theme;

/**
 * Seeded levels that take each kind of object to a limit of the format. They are derived from {@link Kind} and its
 * keys.
 */
final class LimitLevels {
    private static final int SIDE = FormatLimits.MAX_SIDE;
    private static final Point MIDDLE = new Point(SIDE / 2.0, SIDE / 2.0);
    private static final int LONGEST_TEXT = 4_000;

    /**
     * {@code level} takes a divisor: 1 gives the level at the limit, and 10 gives the level at a tenth of the limit.
     */
    record LimitCase(String name, IntFunction<Level> level) {}

    /** Keys to set on each object of a kind, and a theme. */
    private record KindStyle(String name, Kind kind, Theme theme, Map<String, Object> keys) {}

    private enum Placing {
        /** The objects are spread over the largest board. */
        SPREAD,
        /** The objects are all on the screen that the game starts with. */
        PILED,
        /** The objects are all on the first screen, and have any size up to the largest. */
        HUGE
    }

    private LimitLevels() {}

    static List<LimitCase> all() {
        List<LimitCase> cases = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<KindStyle> styles = styles(kind);
            for (KindStyle style : styles) {
                boolean line = PolylineObject.class.isAssignableFrom(kind.recordClass());
                for (Placing placing : Placing.values()) {
                    String name = style.name + " " + FieldDescriptor.jsonName(placing);
                    if (style.equals(styles.get(0)) || placing == Placing.PILED) {
                        cases.add(new LimitCase(
                                name + " count", part -> level(style, placing, FormatLimits.OBJECTS / part, 4, 12)));
                    }
                    if (line && placing != Placing.HUGE) {
                        cases.add(new LimitCase(
                                name + " points", part -> level(style, placing, 1, FormatLimits.ITEMS / part, 0)));
                    }
                    if (line && placing == Placing.PILED) {
                        cases.add(new LimitCase(
                                name + " lines",
                                part -> level(style, placing, 2_500 / part, FormatLimits.ITEMS / 2_500, 0)));
                    }
                    if (kind.descriptor().field("text").isPresent() && placing != Placing.HUGE) {
                        int count = FormatLimits.FILE_BYTES / (LONGEST_TEXT + 300);
                        cases.add(new LimitCase(
                                name + " letters", part -> level(style, placing, count / part, 0, LONGEST_TEXT)));
                    }
                }
            }
        }
        return cases;
    }

    private static List<KindStyle> styles(Kind kind) {
        String name = FieldDescriptor.jsonName(kind);
        RecordDescriptor keys = kind.descriptor();
        List<KindStyle> styles = new ArrayList<>();
        Map<String, Object> curved = keys.field("curve").isPresent() ? Map.of("curve", true) : Map.of();
        styles.add(new KindStyle(name, kind, Theme.MEADOW, curved));
        if (!curved.isEmpty()) {
            styles.add(new KindStyle(name + "-straight", kind, Theme.MEADOW, Map.of("curve", false)));
        }
        if (keys.field("breaksAt").isPresent()) {
            styles.add(new KindStyle(name + "-brittle", kind, Theme.MEADOW, Map.of("curve", true, "breaksAt", 300.0)));
            styles.add(new KindStyle(name + "-gate", kind, Theme.MEADOW, Map.of("curve", true, "when", "!door")));
            styles.add(new KindStyle(name + "-absent", kind, Theme.MEADOW, Map.of("curve", true, "when", "door")));
        } else if (keys.field("when").isPresent() && kind.category() == Kind.Category.TERRAIN) {
            styles.add(new KindStyle(name + "-absent", kind, Theme.MEADOW, Map.of("when", "door")));
        } else if (kind == Kind.TRACK) {
            styles.add(new KindStyle(name + "-boardwalk", kind, Theme.SEASIDE, curved));
            styles.add(new KindStyle(name + "-snow", kind, Theme.FROST, curved));
        }
        return styles;
    }

    /**
     * No two objects are alike, so that they share few pictures. A flower lies beneath them, which keeps scenery above
     * it out of the static layer.
     */
    private static Level level(KindStyle style, Placing placing, int count, int points, int letters) {
        var random = new Random(count);
        List<LevelObject> objects = new ArrayList<>();
        objects.add(Kind.FLOWER.create("flower", MIDDLE.x() + 90, MIDDLE.y()));
        objects.add(Kind.SWITCH.create("switch", 50, 50).with("signal", "door"));
        for (int i = 0; i < Math.min(count, FormatLimits.OBJECTS - 2); i++) {
            Point at = placing == Placing.SPREAD
                    ? new Point(random.nextInt(SIDE), random.nextInt(SIDE))
                    : onScreen(random);
            LevelObject object = style.kind.create("o" + i, at.x(), at.y());
            Map<String, Object> keys = new HashMap<>(style.keys);
            for (FieldDescriptor field : object.descriptor().fields()) {
                if (field.key().equals("angle")) {
                    keys.put("angle", (double) random.nextInt(360));
                } else if (field.key().equals("text")) {
                    keys.put("text", words(random, letters));
                } else if (field.unit().equals("px")
                        && field.min() > 0
                        && field.defaultValue() instanceof Double usual
                        && usual > 0) {
                    double size = placing == Placing.HUGE
                            ? random.nextDouble() * field.max()
                            : usual * (0.5 + random.nextDouble());
                    keys.put(field.key(), Math.rint(Math.max(field.min(), Math.min(field.max(), size))));
                } else if (field.type() == FieldType.POINTS) {
                    keys.put(field.key(), line(random, at, placing, points));
                } else if (field.type() == FieldType.SIGNAL) {
                    keys.put(field.key(), "door");
                }
            }
            objects.add(JsonRecord.with(object, keys));
        }
        return Level.empty("Limit", SIDE, SIDE, Hive.at(MIDDLE.x(), MIDDLE.y()))
                .with("theme", style.theme)
                .withObjects(objects);
    }

    private static Point onScreen(Random random) {
        return MIDDLE.plus(random.nextInt(1400) - 700, random.nextInt(800) - 400);
    }

    /** A short scribble, a wavy line that winds over the whole board, or a scribble over the screen. */
    private static List<Point> line(Random random, Point start, Placing placing, int count) {
        int perRow = (int) Math.sqrt(4.0 * count);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    if (count < 10) {
                        return start.plus(random.nextInt(200) - 100, random.nextInt(200) - 100);
                    } else if (placing != Placing.SPREAD) {
                        return onScreen(random);
                    }
                    int row = i / perRow;
                    int column = row % 2 == 0 ? i % perRow : perRow - 1 - i % perRow;
                    return new Point(
                                    (double) column * SIDE / perRow,
                                    (double) row * perRow / count * SIDE + random.nextInt(20))
                            .rounded();
                })
                .toList();
    }

    private static String words(Random random, int letters) {
        var text = new StringBuilder();
        while (text.length() < letters) {
            text.append(random.nextInt(6) == 0 ? ' ' : (char) ('a' + random.nextInt(26)));
        }
        return text.toString();
    }
}
