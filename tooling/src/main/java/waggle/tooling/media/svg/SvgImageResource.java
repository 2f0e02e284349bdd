package waggle.tooling.media.svg;

import com.github.weisj.jsvg.parser.resources.RenderableResource;
import com.github.weisj.jsvg.renderer.RenderContext;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.FloatSize;
import java.awt.Rectangle;
import java.awt.TexturePaint;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import waggle.tooling.media.image.Bitmaps;

/**
 * Paints an embedded image. JSVG's own code lets each edge bleed into the opposite edge, and shifts the image by half a
 * pixel.
 */
final class SvgImageResource implements RenderableResource {
    private final int width;
    private final int height;

    /**
     * The image with a one-pixel border that repeats its edges, because a texture's edge is blended with the next
     * repetition.
     */
    private final BufferedImage framed;

    SvgImageResource(BufferedImage image) {
        width = image.getWidth();
        height = image.getHeight();
        framed = Bitmaps.blank(width + 2, height + 2);
        int[] from = Bitmaps.data(image);
        int[] to = Bitmaps.data(framed);
        for (int y = 0; y < height + 2; y++) {
            int source = Math.max(0, Math.min(height - 1, y - 1)) * width;
            int target = y * (width + 2);
            to[target] = from[source];
            System.arraycopy(from, source, to, target + 1, width);
            to[target + width + 1] = from[source + width - 1];
        }
    }

    @Override
    public FloatSize intrinsicSize(RenderContext context) {
        return new FloatSize(width, height);
    }

    @Override
    public void render(Output output, RenderContext context, AffineTransform transform) {
        output.applyTransform(transform);
        AffineTransform toPixels = output.transform();
        double left = origin(Math.hypot(toPixels.getScaleX(), toPixels.getShearY()));
        double top = origin(Math.hypot(toPixels.getShearX(), toPixels.getScaleY()));
        output.setPaint(new TexturePaint(framed, new Rectangle2D.Double(left, top, width + 2, height + 2)));
        output.fillShape(new Rectangle(width, height));
    }

    /**
     * Java2D samples a texture at the pixels' corners, not their centres. This offset corrects the shift, which is
     * visible in an enlarged image.
     */
    private static double origin(double scale) {
        return scale > 1 ? -0.5 - 0.5 / scale : -1;
    }
}
