package waggle.tooling.media.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.renderer.output.Output;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetWarning;
import waggle.tooling.media.image.Bitmaps;

/** A user's SVG that has had a trial drawing, which shows how large it can be drawn in bounded time. */
public final class SvgPicture {
    private static final int TRIAL_SIDE = 128;
    private static final int SMALLEST_USEFUL_SIDE = 256;
    private static final int SHARP_SIDE = 1024;

    /** The limit for one drawing, in the units of {@link SvgPaintMeter}. */
    private static final double MAX_WORK = 2e9;

    private final SVGDocument document;
    private final SvgSize size;
    private final int largestSide;
    private final List<AssetWarning> warnings;

    SvgPicture(SVGDocument document, SvgSize size, List<AssetWarning> featureWarnings) {
        this.document = document;
        this.size = size;
        var meter = new SvgPaintMeter(TRIAL_SIDE, MAX_WORK * Math.pow((double) TRIAL_SIDE / SMALLEST_USEFUL_SIDE, 2));
        render(TRIAL_SIDE, meter, meter::metered);
        if (meter.sawFilter()) {
            meter.startFilterPass();
            render(TRIAL_SIDE, meter, UnaryOperator.identity());
        }
        largestSide = (int) (TRIAL_SIDE * Math.sqrt(MAX_WORK / meter.total()));
        warnings = new ArrayList<>(featureWarnings);
        if (largestSide < SHARP_SIDE) {
            warnings.add(new AssetWarning(
                    ProblemCode.SVG_TOO_COMPLEX,
                    "is slow to paint, so the game draws it " + largestSide
                            + " pixels large at most; use fewer filters and shapes, or export it as PNG"));
        }
    }

    public double width() {
        return size.width();
    }

    public double height() {
        return size.height();
    }

    /** What will be missing or different when it is drawn. */
    public List<AssetWarning> warnings() {
        return List.copyOf(warnings);
    }

    /** Draws the picture. It is smaller than requested if the full size would take too much time or memory. */
    public BufferedImage draw(int longestSide) throws AssetException {
        int side = Math.min(longestSide, largestSide);
        try {
            return UserSvgLoader.guarded(() -> render(side, NullPlatformSupport.INSTANCE, UnaryOperator.identity()));
        } catch (AssetException e) {
            if (side <= TRIAL_SIDE) {
                throw e;
            }
            return draw(Math.max(TRIAL_SIDE, side / 2));
        }
    }

    private BufferedImage render(int longestSide, PlatformSupport platform, UnaryOperator<Output> wrap) {
        BufferedImage pixels = Bitmaps.blank(pixels(width(), longestSide), pixels(height(), longestSide));
        render(document, size, new Rectangle2D.Double(0, 0, width(), height()), pixels, platform, wrap);
        return pixels;
    }

    /** Draws an area of a document, stretched to fill the whole image. */
    static void render(
            SVGDocument document,
            SvgSize size,
            Rectangle2D area,
            BufferedImage pixels,
            PlatformSupport platform,
            UnaryOperator<Output> wrap) {
        Graphics2D g = Bitmaps.graphics(pixels);
        g.setClip(0, 0, pixels.getWidth(), pixels.getHeight());
        g.scale(pixels.getWidth() / area.getWidth(), pixels.getHeight() / area.getHeight());
        g.translate(-area.getX(), -area.getY());
        Output output = Output.createForGraphics(g);
        try {
            document.renderWithPlatform(
                    platform, wrap.apply(output), new ViewBox((float) size.width(), (float) size.height()));
        } finally {
            output.dispose();
            g.dispose();
        }
    }

    private int pixels(double length, int longestSide) {
        return Math.max(1, (int) Math.ceil(length / size.longestSide() * longestSide));
    }
}
