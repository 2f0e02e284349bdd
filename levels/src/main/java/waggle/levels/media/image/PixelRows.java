package waggle.levels.media.image;

/** Receives an image's pixels as they are decoded. */
interface PixelRows {
    /** Takes {@code count} pixels of row {@code y}, from column {@code x} and {@code stride} apart. May change the array. */
    void add(int y, int x, int stride, int[] pixels, int count);
}
