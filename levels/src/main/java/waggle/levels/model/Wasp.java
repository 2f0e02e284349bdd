package waggle.levels.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A wasp on patrol. */
public record Wasp(
        String id,

        @Key(
                required = true,
                as = FieldType.POINTS,
                min = 1,
                unit = "px",
                help = "The points that it flies through. With one point it stands still.")
        List<Point> path,

        @Key(defaultValue = "90", max = FormatLimits.SPEED, unit = "px/s", help = "How fast it flies.")
        double speed,

        @Key(help = "Back and forth, or round a closed path.")
        Route route,

        @Key(help = "Whether the path is a smooth curve through its points.")
        boolean curve,

        @Key(max = 1, help = "A head start, as a share of one round.")
        double phase,

        @SizeKey(22) double radius,

        @Key(defaultValue = "90", unit = "/s", help = "The health that it takes each second.")
        double damage,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements PolylineObject, Moving {
    static final KindInfo INFO = new KindInfo(
            Wasp.class,
            "wasp",
            /* since= */ 1,
            "Wasp",
            Kind.Category.ENEMY,
            "Patrols a path at a constant speed, and stings while touched.");

    /** What a wasp does at the end of its path. */
    public enum Route {
        SHUTTLE,
        LOOP
    }

    public Wasp {
        path = List.copyOf(path);
    }

    @Override
    public List<Point> points() {
        return path;
    }

    @Override
    public Wasp withPoints(List<Point> points) {
        return JsonRecord.with(this, "path", points);
    }

    @Override
    public double reach() {
        return radius;
    }

    @Override
    public Kind kind() {
        return Kind.WASP;
    }

    @Override
    public boolean isClosed() {
        return route == Route.LOOP;
    }

    @Override
    public boolean isCurved() {
        return curve;
    }

    @Override
    public Bounds bounds() {
        return Bounds.around(path).grown(radius);
    }
}
