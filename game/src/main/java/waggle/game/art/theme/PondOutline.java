package waggle.game.art.theme;

import java.awt.Shape;
import java.util.List;
import java.util.stream.IntStream;
import waggle.game.art.draw.Noise;
import waggle.game.art.draw.Polygons;
import waggle.levels.model.Point;

/** The uneven shore of a pond, centred on the origin, in board pixels. It stays within the pond's rectangle. */
public record PondOutline(double width, double height, double angle, int seed) {
    private static final int CORNERS = 120;

    double shorterRadius() {
        return Math.min(width, height) / 2;
    }

    /** The approximate length of the shore. */
    double perimeter() {
        return Math.PI * Math.sqrt((width * width + height * height) / 2);
    }

    /** The point at a fraction of the way round the shore, {@code inset} inwards from the bank's outer edge. */
    Point at(double share, double inset) {
        double turn = 2 * Math.PI * share;
        double bays = Math.pow(0.5 + 0.13 * wave(turn, 2) + 0.25 * wave(turn, 3) + 0.12 * wave(turn, 5), 1.5);
        double in = inset + shorterRadius() * 0.38 * bays * Math.max(0, 1 - inset / shorterRadius() / 2);
        // The shape bulges towards the rectangle's corners more than an ellipse does, to make up for the bays.
        double fullness = 1 + 0.07 * Math.pow(Math.sin(2 * turn), 2);
        double x = Math.max(0, width / 2 - in) * Math.cos(turn) * fullness;
        double y = Math.max(0, height / 2 - in) * Math.sin(turn) * fullness;
        double cos = Math.cos(Math.toRadians(angle));
        double sin = Math.sin(Math.toRadians(angle));
        return new Point(x * cos - y * sin, x * sin + y * cos);
    }

    /** The shore moved inwards, and made to wobble by up to {@code wobble} in a way that differs with the inset. */
    Shape shape(double inset, double wobble) {
        int phase = (int) (100 * inset / shorterRadius());
        return Polygons.closedPath(List.of(IntStream.range(0, CORNERS)
                .mapToObj(i -> {
                    double turn = 2 * Math.PI * i / CORNERS;
                    return at(
                            (double) i / CORNERS, inset + wobble * (wave(turn + phase, 4) + wave(turn - phase, 7)) / 2);
                })
                .toList()));
    }

    private double wave(double turn, int count) {
        return Math.sin(count * turn + 2 * Math.PI * Noise.at(seed, count, 0));
    }
}
