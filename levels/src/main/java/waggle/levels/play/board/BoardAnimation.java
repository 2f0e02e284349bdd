package waggle.levels.play.board;

import java.util.function.BooleanSupplier;
import waggle.levels.flight.FlightEvent;
import waggle.levels.model.Level;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.effect.ParticleEffects;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.object.Appearance;
import waggle.levels.play.object.EventTimes;
import waggle.levels.play.object.SpriteState;
import waggle.levels.play.sound.SoundPlayer;

/**
 * Animates an attempt and plays its sounds, for a screen of one size. In each frame, a front end advances the attempt
 * and calls {@link #update}. It then draws the ground in the camera's view, and the returned display list over the
 * ground.
 */
public final class BoardAnimation {
    /** The hive sparkles once the bee is this slow, because it will land soon. */
    private static final double SPARKLE_BELOW_SPEED = 240;

    private static final double SPARKLE_PERIOD = 0.06;

    private final Attempt attempt;
    private final AnimationContext context;
    private final FlightFeedback feedback;
    private final ObjectCuller objects;
    private final SignalPulses pulses;
    private final BeeAnimator bees;
    private final FlightForecast forecast;
    private final Appearance hive = new Appearance(Appearance.NO_OBJECT);

    /**
     * The new animation becomes the attempt's listener. {@code reducedMotion} tells whether the player has asked for
     * reduced motion.
     */
    public BoardAnimation(
            Attempt attempt, Display display, ArtProperties art, SoundPlayer audio, BooleanSupplier reducedMotion) {
        this.attempt = attempt;
        Level level = attempt.level();
        var camera = new Camera(level.width(), level.height(), display);
        camera.jumpTo(attempt.beeX(), attempt.beeY());
        context = new AnimationContext(
                attempt, camera, new EventTimes(attempt), new ParticleEffects(reducedMotion), audio, reducedMotion);
        feedback = new FlightFeedback(context);
        objects = new ObjectCuller(context, art);
        pulses = new SignalPulses(context);
        bees = new BeeAnimator(context);
        forecast = new FlightForecast(attempt);
        hive.place(SpriteState.NORMAL, level.hive().x(), level.hive().y(), 0);
        attempt.setListener(feedback);
    }

    public Camera camera() {
        return context.camera();
    }

    /** Forgets the last flight. Call it when the attempt has restarted. */
    public void reset() {
        feedback.reset();
        camera().jumpTo(attempt.beeX(), attempt.beeY());
    }

    /**
     * Catches up with the attempt, which has advanced by {@code seconds} since the last call, and returns what to draw.
     */
    public DisplayList update(double seconds) {
        double lookAheadSpeed = context.reducedMotion().getAsBoolean() ? 0 : attempt.speed();
        camera().follow(attempt.beeX(), attempt.beeY(), attempt.beeHeading(), lookAheadSpeed, seconds);
        feedback.update(seconds);
        ParticleEffects particles = context.particles();
        if (attempt.isFlying()
                && attempt.speed() < SPARKLE_BELOW_SPEED
                && context.intervalElapsed(SPARKLE_PERIOD, seconds)) {
            particles.sparkle(hive.x(), hive.y(), attempt.level().hive().radius() * 1.25, GameColors.CREAM, 1);
        }
        pulses.update(seconds);
        particles.advance(seconds);
        bees.update(seconds);
        return new DisplayList(
                objects.update(seconds),
                hive,
                forecast.aim(),
                forecast.landing(),
                particles.particles(),
                particles.texts(),
                bees.ghost,
                bees.bee,
                bees.pollen());
    }

    /** The seconds since the bee was last stung, for the screen's flash. It is infinite when there must be no flash. */
    public double secondsSinceSting() {
        return context.reducedMotion().getAsBoolean()
                ? Double.POSITIVE_INFINITY
                : context.eventTimes().since(FlightEvent.STING);
    }
}
