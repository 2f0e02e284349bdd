package waggle.web.data;

import java.util.List;

/**
 * One layer of a sprite, such as an insect's shadow, its body, or one tile of a long wall. It is rotated about the
 * appearance's position by {@link #rotationAt}, stretched by its scale along the screen's axes, and drawn with its
 * opacity.
 *
 * @param frames at least one
 * @param angles the rotation of each frame in degrees, so that a whirl needs only one picture
 * @param turns whether it is also rotated by the appearance's heading
 */
public record SpriteLayer(List<Picture> frames, List<Double> angles, double fps, boolean turns) {
    /** The frame that shows at a time of the attempt. */
    public Picture frameAt(double seconds) {
        return frames.get(indexAt(seconds));
    }

    /** In degrees, clockwise. */
    public double rotationAt(double seconds, double heading) {
        return angles.get(indexAt(seconds)) + (turns ? heading : 0);
    }

    private int indexAt(double seconds) {
        return (int) (Math.abs(Math.floor(seconds * fps)) % frames.size());
    }

    static SpriteLayer read(DataReader in) {
        return new SpriteLayer(in.list(Picture::read), in.list(DataReader::decimal), in.decimal(), in.flag());
    }

    void write(DataWriter out) {
        out.list(frames, Picture::write).list(angles, (angle, each) -> each.decimal(angle));
        out.decimal(fps).flag(turns);
    }
}
