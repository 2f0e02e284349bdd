package waggle.levels.play.object;

import waggle.levels.model.LevelObject;
import waggle.levels.play.sound.Sound;

/** The base for moving air, which emits drifting particles. */
abstract class GustAnimator<T extends LevelObject> extends ObjectAnimator<T> {
    static final Sound BLOWN =
            Sound.lasting(0.8).whoosh(0, 0.75, 300, 900, 0.55).whoosh(0.15, 0.6, 1200, 500, 0.25);
    private static final double GUST_PERIOD = 0.1;

    /** Steps of the golden ratio spread the particles evenly. */
    private static final double GOLDEN_STEP = 0.618;

    /**
     * Where a particle starts (a bearing and a distance from the centre), how far that may vary, and the particle's
     * heading.
     */
    record Gust(double bearing, double distance, double spread, double heading) {}

    private double phase;

    GustAnimator(T object) {
        super(object);
    }

    /** Chooses a particle's start from a number between 0 and 1. */
    abstract Gust gust(double share);

    @Override
    final void animate(Appearance appearance, AnimationContext context, double seconds) {
        if (context.intervalElapsed(GUST_PERIOD, seconds)
                && context.attempt().board().isPresent(object)) {
            phase = (phase + GOLDEN_STEP) % 1;
            Gust gust = gust(phase);
            double radians = Math.toRadians(gust.bearing);
            context.particles()
                    .gust(
                            appearance.x + gust.distance * Math.cos(radians),
                            appearance.y + gust.distance * Math.sin(radians),
                            gust.spread,
                            gust.heading);
        }
    }

    @Override
    public final void onEvent(ObjectEvent event, AnimationContext context) {
        context.play(BLOWN);
    }

    @Override
    public final boolean emitsParticles() {
        return true;
    }
}
