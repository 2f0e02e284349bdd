package waggle.web.player.board;

import java.util.IdentityHashMap;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.canvas.Path2D;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.play.board.AimGuide;
import waggle.levels.play.board.DisplayList;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.effect.Particle;
import waggle.levels.play.effect.ParticleShape;
import waggle.levels.play.effect.RisingText;
import waggle.web.player.dom.Dom;

/** Draws the parts of a frame that have no pictures: the aim, the landing mark, particles, texts and overlays. */
final class ShapePainter {
    private static final double ARROW_GAP = 12;
    private static final double ARROW_SHAFT = 70;
    private static final double ARROW_HALF_WIDTH = 8;
    private static final double FLASH_SECONDS = 0.3;
    private static final double FLASH_THICKNESS = 18;

    private final String brown = Dom.cssColor(GameColors.DARK_BROWN);
    private final String cream = Dom.cssColor(GameColors.CREAM);
    private final Path2D arrow = new Path2D("M0 -8 H70 V-18.4 L96 0 L70 18.4 V8 H0 Z");
    private final IdentityHashMap<ParticleShape, Path2D> paths = new IdentityHashMap<>();
    private final CanvasRenderingContext2D context;
    private final Level level;

    ShapePainter(CanvasRenderingContext2D context, Level level) {
        this.context = context;
        this.level = level;
        context.setLineJoin("round");
        context.setTextAlign("center");
    }

    /** The context must be in board pixels. */
    void drawGuidesAndEffects(DisplayList frame) {
        AimGuide aim = frame.aim();
        if (aim != null) {
            drawAim(aim);
        }
        Point landing = frame.landing();
        if (landing != null) {
            double radius = level.physics().beeRadius();
            circle(landing, radius);
            setDashes(context, Math.PI * radius / 10, Math.PI * radius / 10);
            stroke(cream, 3);
            clearDashes(context);
        }
        for (int i = frame.particles().size() - 1; i >= 0; i--) {
            if (frame.particles().get(i).isAlive()) {
                drawParticle(frame.particles().get(i));
            }
        }
        for (RisingText text : frame.texts()) {
            if (text.isAlive()) {
                drawText(text);
            }
        }
    }

    private void drawAim(AimGuide aim) {
        context.setFillStyle(cream);
        for (int i = 0; i < aim.dots().size(); i++) {
            circle(aim.dots().get(i), 6 - 3.0 * i / AimGuide.MOST_DOTS);
            context.fill();
            stroke(brown, 1.5);
        }
        context.save();
        context.translate(level.hive().x(), level.hive().y());
        context.rotate(Math.toRadians(aim.angle()));
        context.translate(level.physics().beeRadius() + ARROW_GAP, 0);
        context.fill(arrow);
        // Red over yellow gives the blend of the two that the power stands for.
        fillPower(GameColors.YELLOW, 1, aim.power());
        fillPower(GameColors.RED, aim.power(), aim.power());
        context.setStrokeStyle(brown);
        context.setLineWidth(3);
        context.stroke(arrow);
        context.restore();
    }

    private void fillPower(int color, double opacity, double power) {
        context.setFillStyle(Dom.cssColor(color));
        context.setGlobalAlpha(opacity);
        context.fillRect(0, -ARROW_HALF_WIDTH, ARROW_SHAFT * power, 2 * ARROW_HALF_WIDTH);
        context.setGlobalAlpha(1);
    }

    private void drawParticle(Particle particle) {
        Path2D path = paths.get(particle.shape());
        if (path == null) {
            path = pathOf(particle.shape());
            paths.put(particle.shape(), path);
        }
        context.save();
        context.translate(particle.x(), particle.y());
        context.rotate(Math.toRadians(particle.rotation()));
        context.scale(particle.scale(), particle.scale());
        context.setFillStyle(Dom.cssColor(particle.color()));
        context.fill(path);
        if (particle.shape().bordered()) {
            context.setStrokeStyle(brown);
            context.setLineWidth(ParticleShape.BORDER_WIDTH);
            context.stroke(path);
        }
        context.restore();
    }

    private static Path2D pathOf(ParticleShape shape) {
        var path = new Path2D();
        for (List<Point> outline : shape.outlines()) {
            path.moveTo(outline.get(0).x(), outline.get(0).y());
            for (Point corner : outline) {
                path.lineTo(corner.x(), corner.y());
            }
            path.closePath();
        }
        return path;
    }

    private void drawText(RisingText text) {
        RisingText.Lettering lettering = text.lettering();
        String color = Dom.cssColor(lettering.color());
        context.setGlobalAlpha(text.opacity());
        context.setFont((int) lettering.size() + "px Waggle, sans-serif");
        context.setStrokeStyle(brown);
        context.setLineWidth(lettering.size() / 4.5);
        context.strokeText(lettering.text(), text.x(), text.y());
        context.setFillStyle(color);
        context.fillText(lettering.text(), text.x(), text.y());
        context.setGlobalAlpha(1);
    }

    /** A red frame around the screen, which fades. */
    void drawStingFlash(double secondsSinceSting, double width, double height) {
        double strength = 1 - secondsSinceSting / FLASH_SECONDS;
        if (strength > 0) {
            context.setGlobalAlpha(0.75 * strength);
            context.beginPath();
            context.rect(0, 0, width, height);
            stroke(Dom.cssColor(GameColors.RED), 2 * FLASH_THICKNESS);
            context.setGlobalAlpha(1);
        }
    }

    /** A ring where the drag began, and a dotted line from there. */
    void drawDrag(Point from, Point to) {
        context.save();
        context.setGlobalAlpha(0.8);
        context.setLineCap("round");
        circle(from, 14);
        stroke(cream, 4);
        context.beginPath();
        context.moveTo(from.x(), from.y());
        context.lineTo(to.x(), to.y());
        setDashes(context, 2, 10);
        context.stroke();
        context.restore();
    }

    private void circle(Point centre, double radius) {
        context.beginPath();
        context.arc(centre.x(), centre.y(), radius, 0, 2 * Math.PI);
    }

    private void stroke(String color, double width) {
        context.setStrokeStyle(color);
        context.setLineWidth(width);
        context.stroke();
    }

    @JSBody(
            params = {"context", "dash", "gap"},
            script = "context.setLineDash([dash, gap]);")
    private static native void setDashes(CanvasRenderingContext2D context, double dash, double gap);

    @JSBody(params = "context", script = "context.setLineDash([]);")
    private static native void clearDashes(CanvasRenderingContext2D context);
}
