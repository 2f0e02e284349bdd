package waggle.levels.flight;

/** Collects the area in which a rule can act, for the {@link SpatialGrid}. */
public interface AreaCollector {
    /** Adds everything within {@code radius} of a line segment. */
    void line(double x1, double y1, double x2, double y2, double radius);

    default void circle(double x, double y, double radius) {
        line(x, y, x, y, radius);
    }
}
