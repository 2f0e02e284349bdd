package waggle.game.art.draw;

/** Pseudo-random noise that depends only on the position, so that a place looks the same in every tile. */
public final class Noise {
    private Noise() {}

    public static int hash(int x, int y, int seed) {
        int mixed = x * 0x27d4eb2d + y * 0x165667b1 + seed * 0x3c6ef372;
        mixed = (mixed ^ mixed >>> 15) * 0x85ebca6b;
        mixed = (mixed ^ mixed >>> 13) * 0xc2b2ae35;
        return (mixed ^ mixed >>> 16) & Integer.MAX_VALUE;
    }

    /** From 0 to 1. */
    public static double at(int x, int y, int seed) {
        return hash(x, y, seed) / (double) Integer.MAX_VALUE;
    }

    /** From 0 to 1, changing smoothly between whole coordinates. */
    public static double smooth(double x, double y, int seed) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = smoothstep(x - column);
        double top = lerp(at(column, row, seed), at(column + 1, row, seed), across);
        double bottom = lerp(at(column, row + 1, seed), at(column + 1, row + 1, seed), across);
        return lerp(top, bottom, smoothstep(y - row));
    }

    public static double smoothstep(double share) {
        return share * share * (3 - 2 * share);
    }

    public static double lerp(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
