package waggle.levels.media.svg;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import waggle.levels.format.ProblemCode;
import waggle.levels.media.AssetException;
import waggle.levels.media.AssetReport;
import waggle.levels.media.AssetType;

/** The two depths at which an SVG is checked. */
public final class SvgCheck {
    private static final int TRIAL_SIDE = 128;

    private SvgCheck() {}

    /** Throws an {@link AssetException} unless drawing it is bounded, reads no file and fetches nothing. */
    public static void safe(InputStream in) throws IOException {
        SvgValidator.check(in);
    }

    /** Also draws it, as the game will. */
    public static AssetReport usable(InputStream in) throws IOException {
        byte[] bytes = SvgValidator.check(in);
        try {
            UserSvgLoader.draw(UserSvgLoader.read(bytes), TRIAL_SIDE);
        } catch (IOException e) {
            throw new AssetException(ProblemCode.ASSET_DAMAGED, "cannot be shown: " + e.getMessage());
        }
        return AssetReport.of(AssetType.SVG, List.of());
    }
}
