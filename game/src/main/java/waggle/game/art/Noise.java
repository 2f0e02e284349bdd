package waggle.game.art;

/** Randomness that depends on a place alone, so that a place looks the same in every tile. */
final class Noise {
    private Noise() {}

    static int hash(int x, int y, int seed) {
        int mixed = x * 0x27d4eb2d + y * 0x165667b1 + seed * 0x3c6ef372;
        mixed = (mixed ^ mixed >>> 15) * 0x85ebca6b;
        mixed = (mixed ^ mixed >>> 13) * 0xc2b2ae35;
        return (mixed ^ mixed >>> 16) & Integer.MAX_VALUE;
    }

    /** From 0 to 1. */
    static double at(int x, int y, int seed) {
        return hash(x, y, seed) / (double) Integer.MAX_VALUE;
    }

    /** From 0 to 1, changing smoothly between whole coordinates. */
    static double smooth(double x, double y, int seed) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = ease(x - column);
        double top = mix(at(column, row, seed), at(column + 1, row, seed), across);
        double bottom = mix(at(column, row + 1, seed), at(column + 1, row + 1, seed), across);
        return mix(top, bottom, ease(y - row));
    }

    static double ease(double share) {
        return share * share * (3 - 2 * share);
    }

    static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }
}
