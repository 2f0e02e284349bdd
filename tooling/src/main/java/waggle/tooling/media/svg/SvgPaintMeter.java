package waggle.tooling.media.svg;

import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.BasicStroke;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.FilteredImageSource;
import java.awt.image.ImageFilter;
import java.awt.image.ImageObserver;
import java.awt.image.ImageProducer;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the work of a trial drawing, and stops the drawing at a limit. One unit is one pixel filled with a plain
 * colour.
 */
final class SvgPaintMeter implements PlatformSupport {
    private static final int FILTERED_PIXEL_COST = 16;
    private static final int EDGE_PIXEL_COST = 2;
    private static final int DASH_COST = 20;
    private static final int TILE_COST = 200;

    private final SvgBudget work;
    private final int side;
    private double filteredPixels;
    private boolean sawFilter;
    private boolean countsShapes = true;

    SvgPaintMeter(int side, double limit) {
        this.side = side;
        work = new SvgBudget(limit, "its filters, dashes or overlapping shapes take too long to paint");
    }

    double total() {
        work.spend(FILTERED_PIXEL_COST * filteredPixels);
        filteredPixels = 0;
        return work.spent();
    }

    boolean sawFilter() {
        return sawFilter;
    }

    /**
     * Starts the second trial drawing, which has filters turned on. The first drawing has already counted the shapes.
     */
    void startFilterPass() {
        countsShapes = false;
    }

    boolean countsShapes() {
        return countsShapes;
    }

    void countTile(BufferedImage tile) {
        work.spend(TILE_COST + (double) tile.getWidth() * tile.getHeight());
    }

    /**
     * Wraps JSVG's output to count the shapes. It turns filters off, because filtered content is painted into a
     * separate image, where it would not be counted.
     */
    Output metered(Output output) {
        return (Output) Proxy.newProxyInstance(
                Output.class.getClassLoader(), new Class<?>[] {Output.class}, (proxy, method, arguments) -> {
                    switch (method.getName()) {
                        case "fillShape" -> countShape(output, (Shape) arguments[0], false);
                        case "drawShape" -> countShape(output, (Shape) arguments[0], true);
                        case "supportsFilters" -> {
                            sawFilter = true;
                            return false;
                        }
                        default -> {}
                    }
                    try {
                        Object result = method.invoke(output, arguments);
                        return result instanceof Output child ? metered(child) : result;
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    }
                });
    }

    private void countShape(Output output, Shape shape, boolean stroked) {
        AffineTransform toPixels = output.transform();
        double edges = edgeLength(shape.getPathIterator(toPixels, 1));
        work.spend(EDGE_PIXEL_COST * edges);
        if (!stroked) {
            Rectangle2D box =
                    toPixels.createTransformedShape(shape.getBounds2D()).getBounds2D();
            work.spend(Math.min(side, box.getWidth()) * Math.min(side, box.getHeight()));
        } else if (output.stroke() instanceof BasicStroke stroke) {
            double scale = Math.sqrt(Math.abs(toPixels.getDeterminant()));
            work.spend(Math.min(side * side, edges * stroke.getLineWidth() * scale));
            float[] dashes = stroke.getDashArray();
            if (dashes != null) {
                double period = IntStream.range(0, dashes.length)
                                .mapToDouble(i -> dashes[i])
                                .sum()
                        * scale;
                double count = dashes.length * edges / period;
                // All of a path's dashes are in memory at once, so the cost grows faster than the number of dashes.
                work.spend(DASH_COST * count + count * count / side);
            }
        }
    }

    /** Edges far outside the picture are not counted, because they are clipped before they cost anything. */
    private double edgeLength(PathIterator path) {
        double length = 0;
        var point = new double[6];
        for (double x = 0, y = 0; !path.isDone(); path.next(), x = point[0], y = point[1]) {
            if (path.currentSegment(point) == PathIterator.SEG_LINETO) {
                length += Math.min(2 * side, Math.abs(point[0] - x) + Math.abs(point[1] - y));
            }
        }
        return length;
    }

    /**
     * JSVG calls this for each step of a filter. The step's size is known only later, so it is counted at the next
     * call.
     */
    @Override
    public Image createImage(ImageProducer producer) {
        total();
        return PlatformSupport.super.createImage(new FilteredImageSource(producer, new ImageFilter() {
            @Override
            public void setDimensions(int width, int height) {
                filteredPixels += (double) width * height;
                super.setDimensions(width, height);
            }
        }));
    }

    @Override
    public @Nullable ImageObserver imageObserver() {
        return null;
    }

    @Override
    @SuppressWarnings("deprecation") // JSVG still requires it.
    public TargetSurface targetSurface() {
        return NullPlatformSupport.INSTANCE.targetSurface();
    }
}
