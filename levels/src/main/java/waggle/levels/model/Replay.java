package waggle.levels.model;

import java.util.List;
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

    public Replay {
        steer = List.copyOf(steer);
    }

    public static Replay of(Launch launch, List<SteeringChange> steer) {
        return new Replay(launch, steer, "", null, JsonExtras.NONE);
    }
}
