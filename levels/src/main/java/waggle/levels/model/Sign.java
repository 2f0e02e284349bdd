package waggle.levels.model;

import org.jspecify.annotations.Nullable;
import waggle.levels.math.ExactMath;

/**
 * A signboard with text. Its rectangle is the signboard, whose size follows from the text. The post stands below it.
 */
public record Sign(
        String id,
        double x,
        double y,
        @Key(defaultValue = "Sign", help = "The words.") String text,
        double angle,

        @Key(defaultValue = "22", min = MIN_SIZE, max = MAX_SIZE, unit = "px", help = "The height of the letters.")
        double size,

        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements RectangularObject, Scenery {
    private static final double MIN_SIZE = 6;
    private static final double MAX_SIZE = 400;

    static final KindInfo INFO = new KindInfo(
            Sign.class,
            "sign",
            /* since= */ 2,
            "Sign",
            Kind.Category.DECORATION,
            "A board on a post, sized to its words.");

    @Override
    public double along() {
        return SignLayout.sizeOf(text).x() * size;
    }

    @Override
    public double across() {
        return SignLayout.sizeOf(text).y() * size;
    }

    /** Keeps the sign's proportions, by scaling the text size in the ratio of whichever side changes more. */
    @Override
    public RectangularObject resized(double along, double across) {
        double wider = along / along();
        double taller = across / across();
        double scaled = size * (Math.abs(wider - 1) >= Math.abs(taller - 1) ? wider : taller);
        return JsonRecord.with(
                this, "size", Math.max(MIN_SIZE, Math.min(MAX_SIZE, ExactMath.round(scaled * 100) / 100.0)));
    }

    @Override
    public Kind kind() {
        return Kind.SIGN;
    }
}
