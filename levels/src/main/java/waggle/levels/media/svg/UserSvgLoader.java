package waggle.levels.media.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.parser.resources.ResourceSupplier;
import com.github.weisj.jsvg.parser.resources.impl.ImageResource;
import com.github.weisj.jsvg.parser.resources.impl.ValueResourceSupplier;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import waggle.levels.media.image.BitmapDecoder;
import waggle.levels.media.image.Bitmaps;

/** Reads an untrusted SVG. It has no address to be relative to, and the only images it may use are those inside it. */
public final class UserSvgLoader {

    private static final int LARGEST_EMBEDDED_SIDE = 1024;
    private static final long EMBEDDED_BYTES = 32L << 20;
    private static final DocumentLimits LIMITS =
            new DocumentLimits(64, DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH, 20_000);

    /** Held here because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger JSVG_LOG = Logger.getLogger("com.github.weisj.jsvg");

    private long embeddedBytes;

    private UserSvgLoader() {}

    public static SVGDocument read(Path file) throws IOException {
        return read(Files.readAllBytes(file));
    }

    static SVGDocument read(byte[] bytes) throws IOException {
        // JSVG would print stack traces for a file that we report in one line.
        JSVG_LOG.setLevel(Level.OFF);

        var images = new UserSvgLoader();
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .resourceLoader((document, address) -> images.embedded(address))
                .documentLimits(LIMITS)
                .build();
        SVGDocument document = guarded(() -> new SVGLoader().load(new ByteArrayInputStream(bytes), null, context));
        if (document == null || !(document.size().width > 0 && document.size().height > 0)) {
            throw new IOException("it is damaged, or too complex to draw");
        }
        return document;
    }

    public static BufferedImage draw(SVGDocument document, int longestSide) throws IOException {
        float width = document.size().width;
        float height = document.size().height;
        double fit = longestSide / Math.max(width, height);
        BufferedImage pixels = Bitmaps.blank((int) Math.ceil(width * fit), (int) Math.ceil(height * fit));
        Graphics2D g = Bitmaps.graphics(pixels);
        g.scale(pixels.getWidth() / width, pixels.getHeight() / height);
        guarded(() -> {
            document.render((Component) null, g, new ViewBox(width, height));
            return document;
        });
        g.dispose();
        return pixels;
    }

    /** A drawing can ask for endless nesting or a vast filter, which must fail that image and not crash the game. */
    private static @Nullable SVGDocument guarded(Supplier<@Nullable SVGDocument> work) throws IOException {
        try {
            return work.get();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new IOException("it is too complex to draw", e);
        }
    }

    private @Nullable ResourceSupplier<RenderableResource> embedded(URI address) throws IOException {
        String data = address.getSchemeSpecificPart();
        int start = data.indexOf(";base64,");
        if (!"data".equals(address.getScheme()) || start < 0 || embeddedBytes > EMBEDDED_BYTES) {
            return null;
        }
        byte[] bytes = Base64.getMimeDecoder().decode(data.substring(start + ";base64,".length()));
        BufferedImage pixels = BitmapDecoder.read(new ByteArrayInputStream(bytes), LARGEST_EMBEDDED_SIDE)
                .pixels();
        embeddedBytes += Bitmaps.bytes(pixels);
        return new ValueResourceSupplier<>(new ImageResource(pixels));
    }
}
