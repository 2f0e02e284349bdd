package waggle.levels.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line with round ends and joints, which the bee bounces off. */
public record Wall(
        String id,

        @Key(required = true, as = FieldType.POINTS, min = 1, unit = "px", help = "The points that it runs through.")
        List<Point> points,

        @SizeKey(16) double thickness,

        @Key(since = 2, help = "Whether the line is a smooth curve through its points.")
        boolean curve,

        @Key(since = 2, help = "Whether the last point joins the first.")
        boolean closed,

        @Key(
                since = 2,
                max = FormatLimits.SPEED,
                unit = "px/s",
                help = "The speed at which the bee breaks it. Without it, it never breaks.")
        @Nullable
        Double breaksAt,

        String when,
        @Nullable Sprite sprite,
        String group,
        JsonExtras extras)
        implements Barrier {
    static final KindInfo INFO = new KindInfo(
            Wall.class,
            "wall",
            /* since= */ 1,
            "Wall",
            Kind.Category.TERRAIN,
            "A hedge. The bee bounces off it and loses no speed.");

    public Wall {
        points = List.copyOf(points);
    }

    @Override
    public double reach() {
        return thickness / 2;
    }

    @Override
    public Kind kind() {
        return Kind.WALL;
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public boolean isCurved() {
        return curve;
    }
}
