package waggle.game.art.sprite;

import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.Shadows;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.play.object.SpriteState;

/** Insects, the bee among them: a body with a pair of beating wings, above a shadow that does not turn with it. */
public final class InsectSprites {
    private static final double WING_FPS = 24;

    /** How far the wings reach, in radii. */
    public static final double MARGIN = 1.6;

    private static final double BEE_SIZE = 1.08;

    /** The angle by which the wings are swept back in each frame of a beat, in degrees. */
    private static final double[] WING_ANGLES = {10, 30, 50};

    private static final double[] FOLDED_WING_ANGLES = {74};

    /** An insect's SVG file, and the point where the upper wing joins the body, in fractions of the radius. */
    public record InsectBody(String file, double hingeX, double hingeY) {}

    private static final InsectBody BEE = new InsectBody("bee", -0.08, -0.3);

    private InsectSprites() {}

    /** The bee has a white rim and is drawn slightly too large, so that it stands out among flowers or on the hive. */
    public static SpriteAnimation bee(SpriteState state, double hitRadius, double scale) {
        double radius = hitRadius * BEE_SIZE;
        return switch (state) {
            case RESTING -> animation(BEE, "rim body resting", FOLDED_WING_ANGLES, radius, scale);
            case SPENT -> animation(BEE, "rim body dizzy", FOLDED_WING_ANGLES, radius, scale);
            default -> animation(BEE, "rim body awake", WING_ANGLES, radius, scale);
        };
    }

    public static SpriteAnimation flying(InsectBody body, String layers, double radius, double scale) {
        return animation(body, layers, WING_ANGLES, radius, scale);
    }

    /** An insect with its wings folded. */
    public static SpriteAnimation resting(InsectBody body, String layers, double radius, double scale) {
        return animation(body, layers, FOLDED_WING_ANGLES, radius, scale);
    }

    /** The bee in flight, without its shadow. */
    public static Figure portrait(double radius) {
        return winged(BEE, "body awake", WING_ANGLES[0], radius);
    }

    private static SpriteAnimation animation(
            InsectBody body, String layers, double[] wingAngles, double radius, double scale) {
        Figure shadow = Shadows.shadow(radius * 0.8, wingAngles.length > 1 ? 0.5 : 0.2);
        return new SpriteAnimation(
                scale,
                wingAngles.length,
                WING_FPS,
                (frame, heading) -> Figures.stack(
                        radius * MARGIN,
                        shadow,
                        new Figures.Rasterized(winged(body, layers, wingAngles[frame], radius)).rotated(heading)));
    }

    private static Figure winged(InsectBody body, String layers, double wingAngle, double radius) {
        Figure wing = new BuiltInSvg(body.file(), "wing")
                .disc(radius, MARGIN)
                .rotated(-wingAngle)
                .shifted(body.hingeX() * radius, body.hingeY() * radius);
        return Figures.stack(
                radius * MARGIN,
                new BuiltInSvg(body.file(), layers).disc(radius, MARGIN),
                wing,
                new Figures.Mirrored(wing));
    }
}
