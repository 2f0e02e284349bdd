package waggle.levels.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A player's whole input to one flight. A recorded replay also holds its level's fingerprint and its score. */
public record Replay(
        @Key(required = true, help = "When and how the bee leaves the hive.")
        Launch launch,

        @Key(
                as = FieldType.STEERING,
                help =
                        "Pairs of a tick since the launch and the steering from then on: 1 clockwise, -1 anticlockwise, 0 straight.")
        List<SteeringChange> steer,

        @Key(help = "The fingerprint of the level that the flight was recorded on.")
        String fingerprint,

        @Key(max = Integer.MAX_VALUE, unit = "points", help = "The score when the flight was recorded.") @Nullable
        Integer score,

        JsonExtras extras)
        implements JsonRecord {

    /** A replay of a classic board names the board's seed under this key, since no file holds that board. */
    private static final String SEED_KEY = "x-seed";

    public Replay {
        steer = List.copyOf(steer);
    }

    public static Replay of(Launch launch, List<SteeringChange> steer) {
        return new Replay(launch, steer, "", null, JsonExtras.NONE);
    }

    /** Returns this replay with the seed of its classic board, in place of any other unknown keys. */
    public Replay withSeed(long seed) {
        return new Replay(launch, steer, fingerprint, score, new JsonExtras(Map.of(SEED_KEY, Long.toString(seed))));
    }

    /** The seed of the classic board that the replay names, or null if it names none. */
    public @Nullable Long seed() {
        String seed = extras.json().get(SEED_KEY);
        try {
            return seed == null ? null : Long.valueOf(seed);
        } catch (NumberFormatException notASeed) {
            return null;
        }
    }
}
