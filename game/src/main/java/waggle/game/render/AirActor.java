package waggle.game.render;

import waggle.levels.model.LevelObject;
import waggle.levels.model.Whirlwind;
import waggle.levels.model.Wind;

/** Wind or a whirlwind, with specks that blow along it or round it. */
final class AirActor extends StationaryComponent {
    private static final double GUST_PERIOD = 0.1;
    /** Steps by a share that never repeats, which spreads the specks evenly. */
    private static final double GOLDEN_STEP = 0.618;
    /** A speck in a whirlwind sets off this many degrees from the way straight out: round, and a little inwards. */
    private static final double SWIRL = -115;

    private final LevelObject air;
    private double share;

    AirActor(RenderContext context, int index, LevelObject air) {
        super(context, index, 0);
        this.air = air;
    }

    @Override
    public void onUpdate(double seconds) {
        if (!context.art().isScenery(index)) {
            super.onUpdate(seconds);
        }
        if (!context.beats(GUST_PERIOD, seconds)) {
            return;
        }
        share = (share + GOLDEN_STEP) % 1;
        if (air instanceof Wind wind) {
            double spread = Math.min(wind.width(), wind.length()) * 0.35;
            gust(wind.angle(), (share * 0.6 - 0.45) * wind.length(), spread, wind.angle());
        } else if (air instanceof Whirlwind whirl) {
            gust(share * 360, whirl.radius() * 0.65, whirl.radius() * 0.2, share * 360 + SWIRL);
        }
    }

    private void gust(double bearing, double distance, double spread, double heading) {
        double radians = Math.toRadians(bearing);
        context.effects()
                .gust(
                        centre.x() + distance * Math.cos(radians),
                        centre.y() + distance * Math.sin(radians),
                        spread,
                        heading);
    }
}
