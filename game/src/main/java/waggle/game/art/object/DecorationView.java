package waggle.game.art.object;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.game.art.asset.ImageFrame;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.Decoration;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.RectangularObject;
import waggle.levels.play.object.SpriteState;

/** The base for a shape in the fill and stroke that the level gives it. A sprite is clipped to the shape. */
abstract class DecorationView<T extends Decoration> extends ObjectView<T> {
    private static final Color SHADOW = new Color(0x38141e0a, true);
    private static final double SHADOW_OFFSET = 3;
    private static final Pattern COLOR = Pattern.compile("#(\\p{XDigit}{2}){3,4}");

    DecorationView(T object) {
        super(object);
    }

    /** The unrotated shape in board pixels, with the object's bounds centred on the origin. */
    abstract Shape outline();

    double angle() {
        return object instanceof RectangularObject rectangle ? rectangle.angle() : 0;
    }

    /** How far it paints above and below the origin, without its stroke and shadow. */
    double halfHeight(Rectangle2D outline) {
        return Math.max(outline.getMaxY(), -outline.getMinY());
    }

    /** See {@link Figure#detailWork}. */
    double detailWork(double scale) {
        return 0;
    }

    @Override
    int flatColor(ArtContext art) {
        Color fill = color(object.fill());
        return (fill.getAlpha() > 0 ? fill : Drawing.withAlpha(color(object.stroke()), 0.16)).getRGB();
    }

    /** Paints the shape centred on the origin, in board pixels. */
    void paint(Graphics2D g, @Nullable ImageFrame image) {
        Shape shape = outline();
        paintShadow(g, shape);
        if (image == null) {
            fill(g, shape);
        } else {
            paintClipped(g, shape, image);
        }
        stroke(g, shape, object.lineWidth());
    }

    @Override
    SpriteAnimation builtInSprite(ArtContext art, SpriteState state, double scale) {
        return SpriteAnimation.still(scale, figure(null, scale));
    }

    @Override
    Figure customFigure(ImageFrame image, SpriteState state, double scale, double heading) {
        return figure(image, scale);
    }

    @Override
    double paintOverhang() {
        return 2 * object.lineWidth();
    }

    @Override
    public LayerPlacement placement() {
        return LayerPlacement.STATIC_IF_POSSIBLE;
    }

    private Figure figure(@Nullable ImageFrame image, double scale) {
        Point centre = object.bounds().centre();
        // The object's position and id do not change its pixels, and so must not be in the cache's key.
        LevelObject centred = object.moved(-centre.x(), -centre.y()).with("id", "");
        DecorationView<?> view = DecorationFigure.viewOf(centred);
        Rectangle2D box = view.outline().getBounds2D();
        double margin = object.lineWidth() + SHADOW_OFFSET;
        double halfWidth = (Math.max(box.getMaxX(), -box.getMinX()) + margin) * scale;
        return new DecorationFigure(centred, image, scale, halfWidth, (view.halfHeight(box) + margin) * scale)
                .rotated(angle());
    }

    private record DecorationFigure(
            LevelObject decoration, @Nullable ImageFrame image, double scale, double halfWidth, double halfHeight)
            implements Figure {
        static DecorationView<?> viewOf(LevelObject decoration) {
            return (DecorationView<?>) ObjectViews.of(decoration);
        }

        @Override
        public double detailWork() {
            return viewOf(decoration).detailWork(scale);
        }

        @Override
        public void draw(Graphics2D g) {
            g.scale(scale, scale);
            viewOf(decoration).paint(g, image);
        }
    }

    /** Only an opaque fill has a shadow. */
    final void paintShadow(Graphics2D g, Shape shape) {
        if (color(object.fill()).getAlpha() == 255) {
            g.setColor(SHADOW);
            g.fill(AffineTransform.getTranslateInstance(SHADOW_OFFSET / 2, SHADOW_OFFSET)
                    .createTransformedShape(shape));
        }
    }

    final void fill(Graphics2D g, Shape shape) {
        g.setColor(color(object.fill()));
        g.fill(shape);
    }

    final void stroke(Graphics2D g, Shape shape, double width) {
        Color color = color(object.stroke());
        if (width > 0 && color.getAlpha() > 0) {
            Drawing.stroke(g, shape, color, width);
        }
    }

    static void paintClipped(Graphics2D g, Shape shape, ImageFrame image) {
        Rectangle2D box = shape.getBounds2D();
        var inside = (Graphics2D) g.create();
        if (!(shape instanceof Rectangle2D)) {
            inside.clip(shape);
        }
        inside.translate(box.getCenterX(), box.getCenterY());
        new ImageFrame.Stretched(image, box.getWidth() / 2, box.getHeight() / 2).draw(inside);
        inside.dispose();
    }

    /** A rectangle of an object's size, centred on the origin. */
    static Rectangle2D centredFrame(RectangularObject object) {
        return new Rectangle2D.Double(-object.along() / 2, -object.across() / 2, object.along(), object.across());
    }

    /** Reads {@code #rrggbb} and {@code #rrggbbaa}; anything else draws nothing. */
    static Color color(String text) {
        if (!COLOR.matcher(text).matches()) {
            return new Color(0, true);
        }
        int rgba = Integer.parseUnsignedInt((text + "ff").substring(1, 9), 16);
        return new Color(Integer.rotateRight(rgba, Byte.SIZE), true);
    }
}
