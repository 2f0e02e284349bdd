package waggle.tooling.media.image;

/** Receives an image's pixels as they are decoded. */
interface PixelRows {
    /**
     * Receives {@code count} pixels of row {@code y}, which start at column {@code x} and are {@code stride} columns
     * apart. The receiver may change the array.
     */
    void add(int y, int x, int stride, int[] pixels, int count);
}
