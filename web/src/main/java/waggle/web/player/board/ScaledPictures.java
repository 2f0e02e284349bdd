package waggle.web.player.board;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLImageElement;
import waggle.web.data.Picture;

/**
 * Draws a level's pictures. Each is scaled once to the size that it has on screen, and is then only copied, which is
 * sharper than scaling it in every frame, and much quicker where the browser draws without a graphics card.
 */
final class ScaledPictures {
    /** A larger picture is not kept, but scaled each time that it is drawn. */
    private static final double MOST_PIXELS_EACH = 12e6;

    /** Beyond this many pixels, the copies that the last frame did not use are dropped. */
    private static final double MOST_PIXELS = 24e6;

    /** A picture at the screen's scale. Its edges are in whole device pixels from the point that it is drawn at. */
    private static final class ScaledCopy {
        @Nullable
        HTMLCanvasElement canvas;

        double left;
        double top;
        double width;
        double height;
        int lastFrame;
    }

    private final List<HTMLImageElement> images;
    private final double scale;
    private final IdentityHashMap<Picture, ScaledCopy> copies = new IdentityHashMap<>();
    private double pixels;
    private int frame;

    /** {@code scale} is the number of device pixels in one of the board's. */
    ScaledPictures(List<HTMLImageElement> images, double scale) {
        this.images = images;
        this.scale = scale;
    }

    /** Draws a picture at a point in device pixels. */
    void draw(CanvasRenderingContext2D target, Picture picture, double x, double y) {
        ScaledCopy copy = copies.get(picture);
        if (copy == null) {
            copy = scale(picture);
            copies.put(picture, copy);
        }
        copy.lastFrame = frame;
        if (copy.canvas != null) {
            target.drawImage(copy.canvas, x + copy.left, y + copy.top);
        } else {
            drawScaled(target, picture, x + copy.left, y + copy.top, copy.width, copy.height);
        }
    }

    private ScaledCopy scale(Picture picture) {
        var copy = new ScaledCopy();
        copy.left = nearest(picture.left() * scale);
        copy.top = nearest(picture.top() * scale);
        copy.width = Math.max(1, nearest((picture.left() + picture.width()) * scale) - copy.left);
        copy.height = Math.max(1, nearest((picture.top() + picture.height()) * scale) - copy.top);
        if (copy.width * copy.height <= MOST_PIXELS_EACH) {
            var canvas = (HTMLCanvasElement) HTMLDocument.current().createElement("canvas");
            canvas.setWidth((int) copy.width);
            canvas.setHeight((int) copy.height);
            drawScaled(smoothContext(canvas), picture, 0, 0, copy.width, copy.height);
            copy.canvas = canvas;
            pixels += copy.width * copy.height;
        }
        return copy;
    }

    /** Draws a picture into a rectangle of the target, without keeping a copy. */
    void drawScaled(CanvasRenderingContext2D target, Picture picture, double x, double y, double width, double height) {
        target.drawImage(
                images.get(picture.image()),
                picture.sourceX(),
                picture.sourceY(),
                picture.sourceWidth(),
                picture.sourceHeight(),
                x,
                y,
                width,
                height);
    }

    void endFrame() {
        if (pixels > MOST_PIXELS) {
            dropCopies(frame);
        }
        frame++;
    }

    void close() {
        dropCopies(Integer.MAX_VALUE);
    }

    private void dropCopies(int unusedSince) {
        for (Picture picture : new ArrayList<>(copies.keySet())) {
            ScaledCopy copy = copies.get(picture);
            if (copy != null && copy.canvas != null && copy.lastFrame < unusedSince) {
                // Safari has a limit on the memory of canvases, and is slow to collect them.
                copy.canvas.setWidth(0);
                pixels -= copy.width * copy.height;
                copies.remove(picture);
            }
        }
    }

    static double nearest(double value) {
        return Math.floor(value + 0.5);
    }

    @JSBody(
            params = "canvas",
            script = "var context = canvas.getContext('2d'); context.imageSmoothingQuality = 'high'; return context;")
    static native CanvasRenderingContext2D smoothContext(HTMLCanvasElement canvas);
}
