package waggle.levels.media.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import waggle.levels.format.ProblemCode;
import waggle.levels.media.AssetException;
import waggle.levels.media.AssetReport;
import waggle.levels.media.AssetType;

/** Finds out whether the game can show a raster image. */
public final class ImageCheck {
    private ImageCheck() {}

    /** Throws an {@link AssetException} unless the image is within the limits and decodes. */
    public static AssetReport usable(AssetType type, InputStream in) throws IOException {
        byte[] bytes = in.readAllBytes();
        ImageHeaders.check(new ByteArrayInputStream(bytes));
        try {
            BitmapDecoder.DecodedBitmap decoded = BitmapDecoder.read(new ByteArrayInputStream(bytes), 128);
            return new AssetReport(type, decoded.fullWidth(), decoded.fullHeight(), List.of());
        } catch (IOException e) {
            throw new AssetException(ProblemCode.ASSET_DAMAGED, "cannot be shown: " + e.getMessage());
        }
    }
}
