package waggle.tooling.media.svg;

import java.io.IOException;
import java.io.InputStream;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;

/** Checks an SVG, either only for safety or also for whether it can be drawn. */
public final class SvgCheck {
    private SvgCheck() {}

    /** Throws an {@link AssetException} unless the SVG can be read with bounded work and refers to no file or URL. */
    public static void safe(InputStream in) throws IOException {
        SvgValidator.check(in);
    }

    /** Checks that the SVG is safe, and also draws it as the game will. */
    public static AssetReport usable(InputStream in) throws IOException {
        return AssetReport.of(AssetType.SVG, UserSvgLoader.read(in).warnings());
    }
}
