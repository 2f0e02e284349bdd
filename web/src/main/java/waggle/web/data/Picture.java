package waggle.web.data;

/**
 * A rectangle of an image, and where to draw it: the arguments of a canvas's {@code drawImage}. Round the edges of a
 * picture that is not rotated to whole device pixels, so that neighbouring tiles meet without a seam.
 *
 * @param image the index in {@link BakedLevel#images}
 * @param left in board pixels from the point that the picture is drawn at, like {@code top}, {@code width} and
 *     {@code height}
 */
public record Picture(
        int image,
        int sourceX,
        int sourceY,
        int sourceWidth,
        int sourceHeight,
        double left,
        double top,
        double width,
        double height) {

    static Picture read(DataReader in) {
        return new Picture(
                in.integer(),
                in.integer(),
                in.integer(),
                in.integer(),
                in.integer(),
                in.decimal(),
                in.decimal(),
                in.decimal(),
                in.decimal());
    }

    void write(DataWriter out) {
        out.integer(image)
                .integer(sourceX)
                .integer(sourceY)
                .integer(sourceWidth)
                .integer(sourceHeight);
        out.decimal(left).decimal(top).decimal(width).decimal(height);
    }
}
