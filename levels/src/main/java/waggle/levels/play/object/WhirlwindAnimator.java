package waggle.levels.play.object;

import waggle.levels.model.Whirlwind;

/** Particles blow round a whirlwind. */
public final class WhirlwindAnimator extends GustAnimator<Whirlwind> {
    /** How far its picture reaches, in radii. */
    public static final double REACH = 1.05;

    /** A particle's heading relative to the outward direction. It leads round the centre and slightly inwards. */
    private static final double SWIRL_DEGREES = -115;

    WhirlwindAnimator(Whirlwind whirlwind) {
        super(whirlwind);
    }

    @Override
    Gust gust(double share) {
        return new Gust(share * 360, object.radius() * 0.65, object.radius() * 0.2, share * 360 + SWIRL_DEGREES);
    }

    @Override
    public double spriteRadius() {
        return REACH * object.radius();
    }
}
