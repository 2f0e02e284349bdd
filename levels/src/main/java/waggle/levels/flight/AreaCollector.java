package waggle.levels.flight;

/** Takes the ground on which a rule can act, for the {@link SpatialGrid}. */
interface AreaCollector {
    /** All within {@code radius} of a segment. */
    void line(double x1, double y1, double x2, double y2, double radius);

    default void disc(double x, double y, double radius) {
        line(x, y, x, y, radius);
    }
}
