package waggle.web.data;

import java.util.List;

/**
 * One layer of a sprite, such as an insect's shadow, its body, or one tile of a long wall. It is drawn at the
 * appearance's position, stretched by its scale along the screen's axes and with its opacity.
 *
 * @param frames at least one
 * @param turns whether it is rotated clockwise by the appearance's heading, about its position
 */
public record SpriteLayer(List<Picture> frames, double fps, boolean turns) {
    /** The frame that shows at a time of the attempt. */
    public Picture frameAt(double seconds) {
        return frames.get((int) (Math.abs(Math.floor(seconds * fps)) % frames.size()));
    }

    static SpriteLayer read(DataReader in) {
        return new SpriteLayer(in.list(Picture::read), in.decimal(), in.flag());
    }

    void write(DataWriter out) {
        out.list(frames, Picture::write).decimal(fps).flag(turns);
    }
}
