package waggle.tooling.media.svg;

import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.parser.resources.impl.ValueResourceSupplier;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.image.BitmapDecoder;
import waggle.tooling.media.image.Bitmaps;

/** The images embedded in an SVG, which are the only ones that it may use. */
final class SvgImages {
    private static final int LARGEST_SIDE = 1024;
    private static final long MAX_BYTES = 32L << 20;
    private static final String BASE64 = ";base64,";

    private final Map<URI, RenderableResource> byAddress = new HashMap<>();
    private long bytes;

    /** Decodes an {@code image} element's data URL, and replaces the URL with a short key for {@link #resource}. */
    void take(SvgElement image, SvgWarnings warnings) {
        String href = Objects.requireNonNullElse(image.attributes.remove("href"), "");
        if (!href.startsWith("data:") || !href.contains(BASE64)) {
            return;
        } else if (bytes > MAX_BYTES) {
            warnings.notDrawn(
                    image, "embedded images beyond " + (MAX_BYTES >> 20) + " MB of pixels", "make them smaller");
            return;
        }
        try {
            byte[] data = Base64.getMimeDecoder().decode(href.substring(href.indexOf(BASE64) + BASE64.length()));
            BitmapDecoder.DecodedBitmap decoded = BitmapDecoder.read(new ByteArrayInputStream(data), LARGEST_SIDE);
            bytes += Bitmaps.bytes(decoded.pixels());
            URI address = URI.create("data:," + byAddress.size());
            byAddress.put(address, new SvgImageResource(decoded.pixels()));
            image.attributes.put("href", address.toString());
            completeSize(image, decoded.fullWidth(), decoded.fullHeight());
        } catch (IOException | IllegalArgumentException e) {
            warnings.notDrawn(image, "a damaged embedded image", "embed it again");
        }
    }

    /**
     * Fills in a missing width or height. JSVG would take it from the downscaled image, and not keep the aspect ratio.
     */
    private static void completeSize(SvgElement image, double fullWidth, double fullHeight) {
        double width = SvgSize.absolutePixels(image.get("width"));
        double height = SvgSize.absolutePixels(image.get("height"));
        double scale = width > 0 ? width / fullWidth : height > 0 ? height / fullHeight : 1;
        image.attributes.putIfAbsent("width", String.valueOf(fullWidth * scale));
        image.attributes.putIfAbsent("height", String.valueOf(fullHeight * scale));
    }

    @Nullable
    ResourceSupplier<RenderableResource> resource(URI address) {
        RenderableResource image = byAddress.get(address);
        return image == null ? null : new ValueResourceSupplier<>(image);
    }
}
