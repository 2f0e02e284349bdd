package waggle.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.model.Condition;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FormatLimits;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Physics;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Replay;
import waggle.levels.model.Scenery;
import waggle.levels.model.SteeringChange;
import waggle.levels.model.Switch;
import waggle.levels.model.SwitchMode;
import waggle.levels.model.Wall;
import waggle.levels.model.Wormhole;

/** Levels and flights for tests. */
public final class SampleLevels {
    private static final List<SwitchMode> MODES = List.of(SwitchMode.values());

    private SampleLevels() {}

    /** A 4000 by 2000 board with round figures: power 0 flies 900 px in 6 s from (200, 1000). Quotes may be single. */
    public static Level board(String objects) {
        return parse(boardText("", objects)).orThrow();
    }

    /** As {@link #board}, in format 2. */
    public static Level format2Board(String objects) {
        return parse(boardText("'format': 2, ", objects)).orThrow();
    }

    private static String boardText(String format, String objects) {
        return "{" + format
                + "'width': 4000, 'height': 2000, 'hive': {'x': 200, 'y': 1000}, 'physics': {'beeRadius': 20, "
                + "'launchMin': 300, 'launchMax': 700, 'friction': 50, 'turnRate': 180}, 'objects': [" + objects + "]}";
    }

    public static ParseResult<Level> parse(String singleQuoted) {
        return LevelReader.parse(singleQuoted.replace('\'', '"'), "sample.json");
    }

    public static Replay shot(double angle, double power) {
        return Replay.of(Launch.of(0, angle, power), List.of());
    }

    /** A crowded level with every kind of object, odd numbers and any allowed speed. */
    public static Level random(Random random) {
        double width = 400 + random.nextInt(2000);
        double height = 400 + random.nextInt(1200);
        List<LevelObject> objects = new ArrayList<>();
        List<String> wormholes = new ArrayList<>();
        for (int i = 0; i < 50; i++) {
            Kind kind = List.of(Kind.values()).get(random.nextInt(Kind.values().length));
            LevelObject object =
                    vary(kind.create("o" + i, random.nextDouble(width), random.nextDouble(height)), random);
            if (object instanceof PolylineObject line) {
                object = line.withPoints(
                        Stream.generate(() -> new Point(random.nextDouble(width), random.nextDouble(height)))
                                .limit(3 + random.nextInt(2))
                                .toList());
            } else if (object instanceof Wormhole) {
                object =
                        object.with("to", wormholes.isEmpty() ? null : wormholes.get(random.nextInt(wormholes.size())));
                wormholes.add(object.id());
            } else if (object instanceof Switch) {
                SwitchMode mode = MODES.get(random.nextInt(MODES.size()));
                object = object.with("mode", mode).with("signal", mode.name());
            }
            objects.add(object);
        }
        double top = 300 + random.nextDouble(FormatLimits.SPEED - 300);
        return Level.empty("Random", width, height, Hive.at(random.nextDouble(width), random.nextDouble(height)))
                .with(
                        "physics",
                        new Physics(2 + random.nextDouble(30), top / 2, top, top / 8, top, 400, 10, JsonExtras.NONE))
                .withObjects(objects);
    }

    /** As {@link #random}, with chains, brittle walls, and many large switches that work half of the objects. */
    public static Level randomChanging(Random random) {
        Level level = random(random).with("chain", 1 + random.nextInt(5));
        List<LevelObject> objects = new ArrayList<>(level.objects());
        for (int i = 0; i < 9; i++) {
            SwitchMode mode = MODES.get(i % MODES.size());
            objects.add(Kind.SWITCH
                    .create("s" + i, random.nextDouble(level.width()), random.nextDouble(level.height()))
                    .with("radius", 100.0)
                    .with("seconds", random.nextDouble())
                    .with("mode", mode)
                    .with("signal", mode.name()));
        }
        objects.replaceAll(object -> object instanceof Wall && random.nextBoolean()
                ? object.with("breaksAt", random.nextDouble(level.physics().topSpeed()))
                : object);
        objects.replaceAll(object -> object instanceof Scenery || random.nextBoolean()
                ? object
                : object.with(
                        "when",
                        new Condition(MODES.get(random.nextInt(MODES.size())).name(), random.nextBoolean()).text()));
        return level.withObjects(objects);
    }

    public static Replay randomFlight(Random random) {
        List<SteeringChange> steer = new ArrayList<>();
        for (int tick = random.nextInt(60); tick < 1200; tick += 1 + random.nextInt(90)) {
            steer.add(new SteeringChange(tick, random.nextInt(3) - 1));
        }
        return Replay.of(Launch.of(random.nextInt(1000), random.nextDouble(360), random.nextDouble()), steer);
    }

    private static LevelObject vary(LevelObject object, Random random) {
        for (FieldDescriptor field : object.descriptor().fields()) {
            Object value =
                    switch (field.type()) {
                        case NUMBER ->
                            field.required() || field.defaultValue() == null
                                    ? null
                                    : Math.min(
                                            field.max(),
                                            Math.max(
                                                    field.min(),
                                                    random.nextDouble(2)
                                                            * ((Double) field.defaultValue()
                                                                    + (field.unit()
                                                                                    .equals("°")
                                                                            ? 180
                                                                            : 0.3))));
                        case BOOLEAN -> random.nextBoolean();
                        case CHOICE ->
                            field.choices().get(random.nextInt(field.choices().size()));
                        default -> null;
                    };
            object = value == null ? object : object.with(field.key(), value);
        }
        return object;
    }
}
