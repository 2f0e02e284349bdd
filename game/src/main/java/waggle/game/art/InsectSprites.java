package waggle.game.art;

/** The bee, the wasp and the hornet: a body with a pair of beating wings, above a shadow that does not turn with it. */
final class InsectSprites {
    private static final double BEATS_FPS = 24;
    private static final double MARGIN = 1.6;
    private static final double BEE_SIZE = 1.08;
    private static final BuiltInSvg SHADOW = new BuiltInSvg("shadow", "shadow");

    /** Degrees that the wings are swept back in each frame of a beat. */
    private static final double[] BEAT = {10, 30, 50};

    private static final double[] FOLDED = {74};

    /** Where the upper wing joins the body, as shares of the radius. */
    private record Anatomy(String file, double hingeX, double hingeY) {}

    private static final Anatomy BEE = new Anatomy("bee", -0.08, -0.3);
    private static final Anatomy WASP = new Anatomy("wasp", 0.16, -0.18);
    private static final Anatomy HORNET = new Anatomy("hornet", 0.04, -0.3);

    private InsectSprites() {}

    /** It has a white rim and is drawn a little large, so that the eye never loses it among flowers or on the hive. */
    static SpriteAnimation bee(SpriteState state, double hitRadius, double scale) {
        double radius = hitRadius * BEE_SIZE;
        return switch (state) {
            case RESTING -> flier(BEE, "rim body resting", FOLDED, radius, scale);
            case SPENT -> flier(BEE, "rim body dizzy", FOLDED, radius, scale);
            default -> flier(BEE, "rim body awake", BEAT, radius, scale);
        };
    }

    static SpriteAnimation wasp(SpriteState state, double radius, double scale) {
        return flier(WASP, state == SpriteState.ACTIVE ? "alarm sting body angry" : "body calm", BEAT, radius, scale);
    }

    static SpriteAnimation hornet(SpriteState state, double radius, double scale) {
        if (state == SpriteState.ACTIVE) {
            return flier(HORNET, "body angry", BEAT, radius, scale);
        }
        SpriteAnimation asleep = flier(HORNET, "body asleep", FOLDED, radius, scale);
        Figure snore = new BuiltInSvg(HORNET.file(), "snore").disc(radius, MARGIN);
        return new SpriteAnimation(
                scale, 1, 0, (frame, heading) -> Figures.stack(radius * MARGIN, asleep.figure(0, heading), snore));
    }

    /** The bee in flight, without its shadow. */
    static Figure portrait(double radius) {
        return winged(BEE, "body awake", BEAT[0], radius);
    }

    /** The shadow of something round that stands {@code height} of its radius above the ground. */
    static Figure shadow(double radius, double height) {
        return new Figures.Prepared(SHADOW.disc(radius, 1.2)).shifted(radius * height / 2, radius * height);
    }

    private static SpriteAnimation flier(Anatomy anatomy, String layers, double[] sweeps, double radius, double scale) {
        Figure shadow = shadow(radius * 0.8, sweeps.length > 1 ? 0.5 : 0.2);
        return new SpriteAnimation(
                scale,
                sweeps.length,
                BEATS_FPS,
                (frame, heading) -> Figures.stack(
                        radius * MARGIN,
                        shadow,
                        new Figures.Prepared(winged(anatomy, layers, sweeps[frame], radius)).rotated(heading)));
    }

    private static Figure winged(Anatomy anatomy, String layers, double sweep, double radius) {
        Figure wing = new BuiltInSvg(anatomy.file(), "wing")
                .disc(radius, MARGIN)
                .rotated(-sweep)
                .shifted(anatomy.hingeX() * radius, anatomy.hingeY() * radius);
        return Figures.stack(
                radius * MARGIN,
                new BuiltInSvg(anatomy.file(), layers).disc(radius, MARGIN),
                wing,
                new Figures.Mirrored(wing));
    }
}
