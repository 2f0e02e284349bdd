package waggle.levels.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A decorative closed outline. */
public record Polygon(
        String id,

        @Key(required = true, as = FieldType.POINTS, min = 3, unit = "px", help = "Its corners.")
        List<Point> points,

        @Key(or = "#f6e3b4", as = FieldType.COLOR, help = "The colour inside.")
        String fill,

        @Key(or = "#7a4a21", as = FieldType.COLOR, help = "The colour of the outline.")
        String stroke,

        @Key(or = "3", max = 1000, unit = "px", help = "The outline's width.")
        double lineWidth,

        @Nullable Sprite sprite,
        Extras extras)
        implements Line, Decoration {
    public Polygon {
        points = List.copyOf(points);
    }

    @Override
    public double reach() {
        return lineWidth / 2;
    }
}
