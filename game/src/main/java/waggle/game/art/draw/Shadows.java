package waggle.game.art.draw;

/** Soft shadows under round objects. */
public final class Shadows {
    private static final BuiltInSvg SHADOW = new BuiltInSvg("shadow", "shadow");

    private Shadows() {}

    /** The shadow of an object whose height above the ground is {@code height} times its radius. */
    public static Figure shadow(double radius, double height) {
        return new Figures.Rasterized(SHADOW.disc(radius, 1.2)).shifted(radius * height / 2, radius * height);
    }

    /** An SVG with a shadow under it, clipped to {@code margin} times its radius. */
    public static Figure withShadow(BuiltInSvg svg, double radius, double margin) {
        return Figures.stack(radius * margin, shadow(radius, 0.14), svg.disc(radius, margin));
    }
}
