package waggle.levels.media;

import java.util.List;

/**
 * What decoding a usable asset showed. It depends on the content alone, so it can be cached by the content's hash.
 *
 * @param width of a raster image when it is upright, in pixels; otherwise 0
 * @param height likewise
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
