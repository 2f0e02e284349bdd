package waggle.web.player.board;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import waggle.levels.model.Bounds;
import waggle.levels.model.Point;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;
import waggle.levels.play.board.CarriedPollen;
import waggle.levels.play.board.DisplayList;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.Badge;
import waggle.levels.play.object.PlacedBadge;
import waggle.web.data.BakedLevel;
import waggle.web.data.BakedSprite;
import waggle.web.data.Picture;
import waggle.web.data.SpriteLayer;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.SiteLoader;

/** Draws the ground and each frame's display list on the page's canvas, for one level at one size of page. */
public final class PageCanvas {
    private static final int OPAQUE = 0xff000000;

    private final HTMLCanvasElement canvas;
    private final CanvasRenderingContext2D context;
    private final BakedLevel art;
    private final Attempt attempt;
    private final Camera camera;
    private final Display display;
    private final double scale;
    private final ScaledPictures pictures;
    private final ShapePainter shapes;

    /** Where the board's origin lies on the canvas in this frame, in device pixels. */
    private double originX;

    private double originY;

    public PageCanvas(
            HTMLCanvasElement canvas, SiteLoader.LoadedLevel level, Attempt attempt, Camera camera, Display display) {
        this.canvas = canvas;
        this.attempt = attempt;
        this.camera = camera;
        this.display = display;
        art = level.baked();
        scale = camera.pixelsPerUnit();
        canvas.setWidth((int) ScaledPictures.nearest(display.width() * display.density()));
        canvas.setHeight((int) ScaledPictures.nearest(display.height() * display.density()));
        context = opaqueContext(canvas);
        pictures = new ScaledPictures(level.images(), scale);
        shapes = new ShapePainter(context, level.level());
    }

    public void draw(DisplayList frame) {
        Bounds view = camera.view();
        originX = -ScaledPictures.nearest(view.left() * scale);
        originY = -ScaledPictures.nearest(view.top() * scale);
        drawGround(view);
        for (Appearance object : frame.objects()) {
            drawSprite(art.sprite(object.object()), object, view);
        }
        drawSprite(art.hive(), frame.hive(), view);
        context.setTransform(scale, 0, 0, scale, originX, originY);
        shapes.drawGuidesAndEffects(frame);
        resetTransform();
        drawSprite(art.bee(), frame.ghost(), view);
        drawSprite(art.bee(), frame.bee(), view);
        CarriedPollen pollen = frame.pollen();
        if (pollen != null) {
            Appearance bee = frame.bee();
            drawPicture(art.badges().baskets(pollen), bee.x(), bee.y(), 1, 1, bee.heading());
            drawPicture(art.badges().tag(pollen), bee.x(), pollen.tagY(), pollen.tagScale(), pollen.tagScale(), 0);
        }
        pictures.endFrame();
    }

    /** Draws what belongs to the screen and not to the board. Points are in pixels of the design. */
    public void drawOverlays(double secondsSinceSting, @Nullable Point dragStart, Point pointer) {
        context.setTransform(display.deviceScale(), 0, 0, display.deviceScale(), 0, 0);
        shapes.drawStingFlash(secondsSinceSting, display.width() / display.scale(), display.height() / display.scale());
        if (dragStart != null) {
            shapes.drawDrag(dragStart, pointer);
        }
        resetTransform();
    }

    /** Fills a small square canvas with the symbol of a signal. */
    public void drawSignalIcon(HTMLCanvasElement icon, int signal) {
        CanvasRenderingContext2D target = ScaledPictures.smoothContext(icon);
        target.clearRect(0, 0, icon.getWidth(), icon.getHeight());
        double middle = icon.getWidth() / 2.0;
        double zoom = 0.85 * middle / Badge.USUAL_RADIUS;
        for (Picture part : art.badges().of(new Badge.SignalSymbol(signal, Badge.USUAL_RADIUS, 0, 0))) {
            pictures.drawScaled(
                    target,
                    part,
                    middle + part.left() * zoom,
                    middle + part.top() * zoom,
                    part.width() * zoom,
                    part.height() * zoom);
        }
    }

    private void drawGround(Bounds view) {
        context.setFillStyle(Dom.cssColor(OPAQUE | art.outsideColor()));
        context.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        for (Picture tile : art.ground()) {
            if (overlaps(tile, 0, 0, view)) {
                pictures.draw(context, tile, originX, originY);
            }
        }
    }

    private static boolean overlaps(Picture picture, double x, double y, Bounds view) {
        return x + picture.left() < view.right()
                && x + picture.left() + picture.width() > view.left()
                && y + picture.top() < view.bottom()
                && y + picture.top() + picture.height() > view.top();
    }

    private void drawSprite(BakedSprite sprite, Appearance look, Bounds view) {
        if (look.opacity() > 0) {
            context.setGlobalAlpha(Math.min(1, look.opacity()));
            for (SpriteLayer layer : sprite.layers(look.state())) {
                Picture picture = layer.frameAt(attempt.seconds());
                double degrees = layer.rotationAt(attempt.seconds(), look.heading());
                // Most tiles of a long wall are out of sight.
                if (degrees != 0 || overlaps(picture, look.x(), look.y(), view)) {
                    drawPicture(picture, look.x(), look.y(), look.scaleX(), look.scaleY(), degrees);
                }
            }
            context.setGlobalAlpha(1);
        }
        for (PlacedBadge placed : look.badges()) {
            double size = placed.badge().radius() / Badge.USUAL_RADIUS;
            for (Picture part : art.badges().of(placed.badge())) {
                drawPicture(part, placed.x(), placed.y(), size, size, 0);
            }
        }
    }

    private void drawPicture(
            @Nullable Picture picture, double x, double y, double scaleX, double scaleY, double degrees) {
        if (picture == null) {
            return;
        }
        double screenX = originX + ScaledPictures.nearest(x * scale);
        double screenY = originY + ScaledPictures.nearest(y * scale);
        if (degrees == 0 && scaleX == 1 && scaleY == 1) {
            pictures.draw(context, picture, screenX, screenY);
        } else {
            context.setTransform(scaleX, 0, 0, scaleY, screenX, screenY);
            context.rotate(Math.toRadians(degrees));
            pictures.draw(context, picture, 0, 0);
            resetTransform();
        }
    }

    private void resetTransform() {
        context.setTransform(1, 0, 0, 1, 0, 0);
    }

    /** Frees the scaled pictures. */
    public void close() {
        pictures.close();
    }

    @JSBody(params = "canvas", script = "return canvas.getContext('2d', {alpha: false});")
    private static native CanvasRenderingContext2D opaqueContext(HTMLCanvasElement canvas);
}
