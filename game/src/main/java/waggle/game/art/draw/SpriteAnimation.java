package waggle.game.art.draw;

/**
 * The frames of one sprite in one state at one scale. Frames are made when first asked for, on any thread, and then
 * come from a bounded cache. The frames of speed strips, wind and decorations are already rotated by the object's
 * angle.
 */
public final class SpriteAnimation {
    /** A turning sprite is painted only at multiples of this many degrees, so that its pictures can be cached. */
    public static final int HEADING_STEP = 5;

    private static final int LARGEST_HALF_SIDE = 1024;

    /** Makes the figure for a frame and a heading in degrees. */
    public interface FrameSource {
        Figure figure(int frame, double heading);
    }

    private final double scale;
    private final int frames;
    private final double fps;
    private final FrameSource source;

    public SpriteAnimation(double scale, int frames, double fps, FrameSource source) {
        this.scale = scale;
        this.frames = frames;
        this.fps = fps;
        this.source = source;
    }

    public static SpriteAnimation still(double scale, Figure figure) {
        return new SpriteAnimation(scale, 1, 0, (frame, heading) -> figure);
    }

    public int frames() {
        return frames;
    }

    public double fps() {
        return fps;
    }

    /** The frame that shows at a time. */
    public int frameAt(double seconds) {
        return Math.floorMod((long) Math.floor(seconds * fps), frames);
    }

    /** Returns a frame. An insect is rotated to the heading, in degrees. Other sprites ignore the heading. */
    public SpriteFrame frame(int frame, double heading) {
        Figure figure = figure(frame, heading);
        double shrink = Math.min(1, LARGEST_HALF_SIDE / Math.max(figure.halfWidth(), figure.halfHeight()));
        CachedBitmap image = CachedBitmap.of(shrink < 1 ? new Figures.Scaled(figure, shrink) : figure);
        return new SpriteFrame(
                image,
                image.pixels().getWidth() / shrink / scale,
                image.pixels().getHeight() / shrink / scale);
    }

    public Figure figure(int frame, double heading) {
        return source.figure(
                frame, Math.floorMod(Math.round(heading / HEADING_STEP), 360 / HEADING_STEP) * HEADING_STEP);
    }
}
