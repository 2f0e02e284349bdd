package waggle.tooling.media.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Writes, loads and draws small SVGs. */
final class SampleSvg {
    private SampleSvg() {}

    /** A picture of 100 by 100. */
    static String of(String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' viewBox='0 0 100 100'>"
                + content + "</svg>";
    }

    static SvgPicture load(String svg) throws IOException {
        return UserSvgLoader.read(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    /** The colour as aarrggbb, when the longer side is 100. */
    static String colorAt(SvgPicture picture, int x, int y) throws IOException {
        return HexFormat.of().toHexDigits(picture.draw(100).getRGB(x, y));
    }
}
