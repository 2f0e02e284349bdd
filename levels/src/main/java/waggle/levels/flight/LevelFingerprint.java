package waggle.levels.flight;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import waggle.levels.io.Sha256;
import waggle.levels.model.Condition;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.RecordDescriptor;
import waggle.levels.model.Replay;
import waggle.levels.model.Scenery;
import waggle.levels.model.Signal;

/**
 * A hash of everything in a level that affects a flight, which ties a replay to its level. Names, art, decorations,
 * goals and medals are left out.
 */
public final class LevelFingerprint {
    private final MessageDigest digest = Sha256.newDigest();
    private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);
    private final Map<String, Integer> objectIndexes = new HashMap<>();

    private final Level level;
    private final Map<String, Signal> signals;

    private LevelFingerprint(Level level) {
        this.level = level;
        signals = Signal.allIn(level);
    }

    public static String of(Level level) {
        return new LevelFingerprint(level).hash();
    }

    public static Replay withFingerprint(Replay replay, Level level, int score) {
        return new Replay(replay.launch(), replay.steer(), of(level), score, replay.extras());
    }

    /**
     * Returns a warning for the user if the level or the score differs from the one that the replay was recorded with.
     */
    public static Optional<String> mismatch(Replay replay, Level level, FlightResult result) {
        Integer score = replay.score();
        if (!replay.fingerprint().isEmpty() && !replay.fingerprint().equalsIgnoreCase(of(level))) {
            return Optional.of("this replay was recorded on another level, or on another version of this one");
        } else if (score != null && score != result.score()) {
            return Optional.of(
                    "this replay was recorded with a score of " + score + ", but now gives " + result.score());
        }
        return Optional.empty();
    }

    private String hash() {
        List<LevelObject> objects = level.objects().stream()
                .filter(object -> !(object instanceof Scenery))
                .toList();
        objects.forEach(object -> objectIndexes.put(object.id(), objectIndexes.size()));
        add(level.width());
        add(level.height());
        add("hive", level.hive());
        add("physics", level.physics());
        if (level.hasChains()) {
            add("chain").add(level.chain());
        }
        objects.forEach(object -> add(object.kind().type(), object));
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }

    // Defaults are left out, so that a field added to the format keeps every stored fingerprint valid.
    private void add(String name, JsonRecord record) {
        add(name);
        RecordDescriptor descriptor = record.descriptor();
        for (FieldDescriptor field : descriptor.fields()) {
            Object value = descriptor.get(record, field.key());
            if (value == null
                    || (field.cosmetic() && !level.hasChains())
                    || (value.equals(field.defaultValue()) && field.type() != FieldType.SIGNAL)) {
                continue;
            }
            switch (field.type()) {
                case NUMBER, INTEGER -> add(field.key()).add(((Number) value).doubleValue());
                case BOOLEAN, CHOICE -> add(field.key()).add(value.toString());
                case LINK -> add(field.key()).add(objectIndexes.getOrDefault(value, -1));
                case SIGNAL -> add(field.key()).add(signalIndex((String) value));
                case CONDITION ->
                    Condition.of((LevelObject) record)
                            .ifPresent(condition ->
                                    add(condition.whileOn() ? "on" : "off").add(signalIndex(condition.signal())));
                case POINTS -> {
                    add(field.key());
                    ((PolylineObject) record)
                            .points()
                            .forEach(point -> add(point.x()).add(point.y()));
                }
                default -> {}
            }
        }
    }

    private int signalIndex(String name) {
        Signal signal = signals.get(name);
        return signal == null ? -1 : signal.index();
    }

    private LevelFingerprint add(String word) {
        digest.update((word + ' ').getBytes(UTF_8));
        return this;
    }

    private LevelFingerprint add(double value) {
        digest.update(number.putDouble(0, value + 0.0).array());
        return this;
    }
}
