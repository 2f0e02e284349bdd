package waggle.game.entity;

/** A stationary object that emits drifting particles, also when the static layer paints the object itself. */
public abstract class GustEmitterComponent extends StationaryComponent {
    private static final double GUST_PERIOD = 0.1;

    /** Steps of the golden ratio spread the particles evenly. */
    private static final double GOLDEN_STEP = 0.618;

    private final boolean inStaticLayer;
    private double phase;

    protected GustEmitterComponent(ObjectSpawn spawn) {
        super(spawn, 0);
        inStaticLayer = spawn.inStaticLayer();
    }

    /** Emits one particle with {@link #gust}, at a place that follows from a number between 0 and 1. */
    protected abstract void emit(double share);

    @Override
    public final void onUpdate(double seconds) {
        if (!inStaticLayer) {
            super.onUpdate(seconds);
        }
        if (isPresent() && context.intervalElapsed(GUST_PERIOD, seconds)) {
            phase = (phase + GOLDEN_STEP) % 1;
            emit(phase);
        }
    }

    /** Starts a particle within {@code spread} of a point at a bearing and a distance from the object's centre. */
    protected final void gust(double bearing, double distance, double spread, double heading) {
        double radians = Math.toRadians(bearing);
        context.particles()
                .gust(
                        centre.x() + distance * Math.cos(radians),
                        centre.y() + distance * Math.sin(radians),
                        spread,
                        heading);
    }
}
