package waggle.game.art.draw;

/** Soft shadows under round objects. */
public final class Shadows {
    private static final BuiltInSvg SHADOW = new BuiltInSvg("shadow", "shadow");

    private Shadows() {}

    /** The shadow of something that stands {@code height} of its radius above the ground. */
    public static Figure shadow(double radius, double height) {
        return new Figures.Rasterized(SHADOW.disc(radius, 1.2)).shifted(radius * height / 2, radius * height);
    }

    /** An SVG that stands on the ground, cut to {@code margin} times its radius. */
    public static Figure withShadow(BuiltInSvg svg, double radius, double margin) {
        return Figures.stack(radius * margin, shadow(radius, 0.14), svg.disc(radius, margin));
    }
}
