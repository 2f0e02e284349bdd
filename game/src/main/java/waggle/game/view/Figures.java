package waggle.game.view;

/** The corner points of particles, around the origin, as x and y in turn. */
final class Figures {
    private Figures() {}

    static double[] hexagon(double radius) {
        return star(3, radius, radius);
    }

    /** A star whose corners lie in turn on an outer and an inner circle. */
    static double[] star(int points, double outer, double inner) {
        double[] corners = new double[4 * points];
        for (int i = 0; i < 2 * points; i++) {
            double radius = i % 2 == 0 ? outer : inner;
            double angle = Math.PI * i / points;
            corners[2 * i] = radius * Math.sin(angle);
            corners[2 * i + 1] = -radius * Math.cos(angle);
        }
        return corners;
    }

    /**
     * The outline of the star made by joining every {@code skip}th of the points on a circle. One pen stroke would miss
     * points whenever the two numbers share a factor, as 6 and 2 do, so this goes by where the chords cross.
     */
    static double[] skippingStar(int points, int skip, double radius) {
        double crossing = Math.cos(Math.PI * skip / points) / Math.cos(Math.PI * (skip - 1) / points);
        return star(points, radius, radius * crossing);
    }
}
