package waggle.levels.model;

import org.jspecify.annotations.Nullable;

/** A switch controls every object whose {@code when} names its signal. */
public record Switch(
        String id,
        double x,
        double y,
        @SizeKey(28) double radius,

        @Key(
                required = true,
                defaultValue = "gate",
                as = FieldType.SIGNAL,
                help = "The name by which other objects' \"when\" follows it.")
        String signal,

        @Key(help = "On for good once all the signal's switches are touched, flipped by each touch, or on for a time.")
        SwitchMode mode,

        @Key(
                defaultValue = "4",
                max = FormatLimits.SECONDS,
                unit = "s",
                help = "How long a timer stays on after the touch ends.")
        double seconds,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements SignalSource {
    static final KindInfo INFO = new KindInfo(
            Switch.class,
            "switch",
            /* since= */ 2,
            "Switch",
            Kind.Category.TERRAIN,
            "Turns a signal on or off, which makes other objects come and go.");

    @Override
    public Kind kind() {
        return Kind.SWITCH;
    }
}
