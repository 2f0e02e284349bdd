package waggle.tooling.media.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.paint.SVGPaint;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.Color;
import java.awt.Paint;
import java.awt.PaintContext;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.image.Bitmaps;

/**
 * Paints a {@code pattern}. JSVG's own code leaves gaps between tiles, blurs an enlarged pattern, and applies a
 * pattern's rotation twice.
 */
final class SvgPatternPaint implements SVGPaint {
    private static final int MAX_TEMPLATES = 16;
    private static final Color CLEAR = new Color(0, true);

    private record TileLayout(SvgSize tile, SvgSize contentUnit, SvgSize viewport) {}

    private record TransformedTexture(TexturePaint texture, AffineTransform transform) implements Paint {
        @Override
        public PaintContext createContext(
                ColorModel model, Rectangle device, Rectangle2D user, AffineTransform toDevice, RenderingHints hints) {
            var both = new AffineTransform(toDevice);
            both.concatenate(transform);
            return texture.createContext(model, device, user, both, hints);
        }

        @Override
        public int getTransparency() {
            return TRANSLUCENT;
        }
    }

    private final SvgDocuments documents;
    private final Map<String, String> attributes = new HashMap<>();
    private final Map<TileLayout, SVGDocument> tiles = new HashMap<>();
    private final SvgElement contentOwner;
    private final AffineTransform transform;
    private boolean drawing;

    SvgPatternPaint(SvgElement pattern, Map<String, SvgElement> byId, SvgDocuments documents) {
        this.documents = documents;
        SvgElement owner = pattern;
        SvgElement template = pattern;
        for (int i = 0; i < MAX_TEMPLATES && template != null && template.is("pattern"); i++) {
            template.attributes.forEach(attributes::putIfAbsent);
            owner = owner.children.isEmpty() ? template : owner;
            template = byId.get(SvgElement.referencedId(template.get("href")));
        }
        contentOwner = owner;
        transform = SvgTransforms.parse(attributes.getOrDefault("patternTransform", ""));
    }

    @Override
    public void fillShape(Output output, RenderContext context, Shape shape, @Nullable Rectangle2D bounds) {
        output.setPaint(paint(output, context, bounds == null ? shape.getBounds2D() : bounds));
        output.fillShape(shape);
    }

    @Override
    public void drawShape(Output output, RenderContext context, Shape shape, @Nullable Rectangle2D bounds) {
        output.setPaint(paint(output, context, bounds == null ? shape.getBounds2D() : bounds));
        output.drawShape(shape);
    }

    private Paint paint(Output output, RenderContext context, Rectangle2D bounds) {
        var viewport = new SvgSize(
                context.measureContext().viewWidth(), context.measureContext().viewHeight());
        Rectangle2D tile = tile(bounds, viewport);
        Rectangle2D seen = inPatternSpace(output.clipBounds());
        if (drawing || seen.isEmpty() || tile.isEmpty() || !Double.isFinite(tile.getMaxX() + tile.getMaxY())) {
            return CLEAR;
        }
        SvgSize contentUnit = "objectBoundingBox".equals(attributes.get("patternContentUnits"))
                ? new SvgSize(bounds.getWidth(), bounds.getHeight())
                : new SvgSize(1, 1);
        var layout = new TileLayout(new SvgSize(tile.getWidth(), tile.getHeight()), contentUnit, viewport);
        var toPixels = new AffineTransform(output.transform());
        toPixels.concatenate(transform);
        SvgTextureSpan across = SvgTextureSpan.of(
                tile.getX(),
                tile.getWidth(),
                seen.getX(),
                seen.getWidth(),
                Math.hypot(toPixels.getScaleX(), toPixels.getShearY()));
        SvgTextureSpan down = SvgTextureSpan.of(
                tile.getY(),
                tile.getHeight(),
                seen.getY(),
                seen.getHeight(),
                Math.hypot(toPixels.getShearX(), toPixels.getScaleY()));
        BufferedImage pixels = Bitmaps.blank(across.pixels(), down.pixels());
        for (double x : across.offsets()) {
            for (double y : down.offsets()) {
                draw(
                        layout,
                        new Rectangle2D.Double(x, y, across.length(), down.length()),
                        pixels,
                        context.platformSupport());
            }
        }
        var area = new Rectangle2D.Double(across.start(), down.start(), across.length(), down.length());
        return new TransformedTexture(new TexturePaint(pixels, area), transform);
    }

    /** Empty if the pattern is scaled to nothing. */
    private Rectangle2D inPatternSpace(Rectangle2D area) {
        try {
            return transform.createInverse().createTransformedShape(area).getBounds2D();
        } catch (NoninvertibleTransformException e) {
            return new Rectangle();
        }
    }

    private Rectangle2D tile(Rectangle2D bounds, SvgSize viewport) {
        if ("userSpaceOnUse".equals(attributes.get("patternUnits"))) {
            return new Rectangle2D.Double(
                    length("x", viewport.width()),
                    length("y", viewport.height()),
                    length("width", viewport.width()),
                    length("height", viewport.height()));
        }
        return new Rectangle2D.Double(
                bounds.getX() + length("x", 1) * bounds.getWidth(),
                bounds.getY() + length("y", 1) * bounds.getHeight(),
                length("width", 1) * bounds.getWidth(),
                length("height", 1) * bounds.getHeight());
    }

    private double length(String attribute, double whole) {
        double length = SvgSize.length(attributes.getOrDefault(attribute, ""), whole, SvgSize.DEFAULT_FONT_SIZE);
        return Double.isFinite(length) ? length : 0;
    }

    private void draw(TileLayout layout, Rectangle2D area, BufferedImage pixels, PlatformSupport platform) {
        SVGDocument document = tiles.computeIfAbsent(layout, key -> documents.tile(content(key)));
        UnaryOperator<Output> wrap = UnaryOperator.identity();
        if (platform instanceof SvgPaintMeter meter) {
            meter.countTile(pixels);
            wrap = meter.countsShapes() ? meter::metered : wrap;
        }
        drawing = true;
        try {
            SvgPicture.render(document, layout.tile(), area, pixels, platform, wrap);
        } finally {
            drawing = false;
        }
    }

    private SvgElement content(TileLayout layout) {
        var group = new SvgElement("g", SvgProperties.inheritedBy(contentOwner), contentOwner.line);
        group.children.addAll(contentOwner.children);
        // Percentages in the pattern's content refer to this inner viewport.
        SvgElement inner = svg(attributes.containsKey("viewBox") ? layout.tile() : layout.viewport(), group);
        if (attributes.containsKey("viewBox")) {
            for (String name : List.of("viewBox", "preserveAspectRatio")) {
                inner.attributes.compute(name, (key, none) -> attributes.get(key));
            }
        } else {
            SvgSize unit = layout.contentUnit();
            group.attributes.put("transform", "scale(" + unit.width() + "," + unit.height() + ")");
        }
        inner.attributes.put("overflow", "visible");
        return svg(layout.tile(), inner);
    }

    private static SvgElement svg(SvgSize size, SvgElement child) {
        var svg = new SvgElement(
                "svg",
                Map.of("width", String.valueOf(size.width()), "height", String.valueOf(size.height())),
                child.line);
        svg.children.add(child);
        return svg;
    }
}
