package waggle.tooling.media;

import java.util.List;

/**
 * The result of decoding a usable asset. It depends only on the content, so it can be cached by the content's hash.
 *
 * @param width the width in pixels of a raster image once it is upright, or 0 for any other asset
 * @param height the height, measured in the same way
 */
public record AssetReport(AssetType type, int width, int height, List<AssetWarning> warnings) {
    public AssetReport {
        warnings = List.copyOf(warnings);
    }

    /** For an asset that has no size in pixels. */
    public static AssetReport of(AssetType type, List<AssetWarning> warnings) {
        return new AssetReport(type, 0, 0, warnings);
    }
}
