package waggle.tooling.media.svg;

import java.io.IOException;
import java.io.InputStream;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;

/** The two depths at which an SVG is checked. */
public final class SvgCheck {
    private SvgCheck() {}

    /** Throws an {@link AssetException} unless reading it is bounded, reads no file and fetches nothing. */
    public static void safe(InputStream in) throws IOException {
        SvgValidator.check(in);
    }

    /** Also draws it, as the game will. */
    public static AssetReport usable(InputStream in) throws IOException {
        return AssetReport.of(AssetType.SVG, UserSvgLoader.read(in).warnings());
    }
}
