package waggle.tooling.media.image;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;
import waggle.tooling.media.AssetWarning;

/** Finds out whether the game can show a raster image. */
public final class ImageCheck {
    private ImageCheck() {}

    /** Throws an {@link AssetException} unless the image is within the limits and decodes. */
    public static AssetReport usable(AssetType type, BufferedInputStream in) throws IOException {
        return RasterReader.with(type, in, RasterReader.MAX_FILE_BYTES, reader -> {
            reader.verify();
            return new AssetReport(type, reader.uprightWidth(), reader.uprightHeight(), warnings(reader));
        });
    }

    private static List<AssetWarning> warnings(RasterReader reader) {
        List<AssetWarning> warnings = new ArrayList<>();
        if (reader.animated) {
            warnings.add(new AssetWarning(
                    ProblemCode.IMAGE_ANIMATED,
                    "is animated, but will stand still; export its frames as a sprite sheet, or as one file each"));
        }
        if (reader.profile != null && reader.colors.conversion(reader.profile) == null) {
            warnings.add(new AssetWarning(
                    ProblemCode.IMAGE_PROFILE_IGNORED,
                    "has a colour profile that cannot be used, so its colours may be off; export it in sRGB"));
        }
        return warnings;
    }
}
