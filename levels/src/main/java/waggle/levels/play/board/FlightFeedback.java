package waggle.levels.play.board;

import java.util.Set;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Hive;
import waggle.levels.model.LevelObject;
import waggle.levels.play.AttemptListener;
import waggle.levels.play.effect.GameColors;
import waggle.levels.play.object.AnimationContext;
import waggle.levels.play.object.EventTimes;
import waggle.levels.play.object.ObjectAnimators;
import waggle.levels.play.object.ObjectEvent;
import waggle.levels.play.sound.FlightSounds;

/** Plays the sounds and effects of a flight. An event of one object is passed to that object's animator. */
final class FlightFeedback implements AttemptListener {
    /** A continuous event counts as a new event after a pause of this length. */
    private static final double BREAK_SECONDS = 0.12;
    /** Nectar sounds rise in pitch for as long as they follow one another this closely. */
    private static final double STREAK_SECONDS = 1.2;

    private static final double NECTAR_SOUND_PERIOD = 0.09;
    private static final double POLLEN_PER_SECOND = 60;
    private static final double STING_PERIOD = 0.25;
    /** While nectar flows, a label shows each time this many points, before any multiplier, have been gained. */
    private static final double POINTS_PER_LABEL = 30;

    private static final int LARGEST_LABEL_COUNT = 6;
    private static final double TAG_HEIGHT = 42;
    /** A slower bounce makes no sound. */
    private static final double MIN_BOUNCE_SPEED = 25;

    /** Each report of these events is a new event, however soon it follows the previous report. */
    private static final Set<FlightEvent> REPORTED_ONCE =
            Set.of(FlightEvent.WARP, FlightEvent.SWITCH, FlightEvent.BREAK);

    private final AnimationContext context;

    private final ChainFeedback chain;
    private final SignalSounds signalSounds;
    private double unshownPoints;
    private double pollenDue;
    private int nectarStreak;
    private double lastNectarSound;

    FlightFeedback(AnimationContext context) {
        this.context = context;

        chain = new ChainFeedback(context);
        signalSounds = new SignalSounds(context);
    }

    /** Forgets the last flight. */
    void reset() {
        context.eventTimes().clear();
        context.particles().clear();
        unshownPoints = 0;
        pollenDue = 0;
        chain.reset();
        signalSounds.reset();
    }

    @Override
    public void launched() {
        context.play(FlightSounds.LAUNCH);
        context.particles().puff(context.attempt().beeX(), context.attempt().beeY(), GameColors.YELLOW, 10);
    }

    @Override
    public void ended(FlightResult result) {
        Hive hive = context.attempt().level().hive();
        if (result.onHive() && hive.bonus() > 0) {
            context.label(result.x(), result.y(), "Home +" + Math.round(hive.bonus()), 34, GameColors.YELLOW);
        }
        if (result.outcome() == FlightOutcome.LANDED) {
            context.play(FlightSounds.LANDING);
        }
        if (result.cleared()) {
            context.particles().starBurst(result.x(), result.y());
        }
        context.play(result.cleared() ? FlightSounds.WIN : FlightSounds.LOSE);
    }

    @Override
    public void on(FlightEvent event, int object, double x, double y, double amount) {
        EventTimes eventTimes = context.eventTimes();
        boolean begins = (object == EDGE ? eventTimes.since(event) : eventTimes.since(object)) > BREAK_SECONDS;
        if (event == FlightEvent.NECTAR) {
            onNectar(amount);
        } else if (event == FlightEvent.CHAIN) {
            chain.collected(
                    context.attempt().level().objects().get(object).bounds().centre());
        } else if (event == FlightEvent.BOUNCE && amount < MIN_BOUNCE_SPEED) {
            return;
        } else if (begins || REPORTED_ONCE.contains(event.general())) {
            begin(event, object, x, y, amount);
        }
        eventTimes.record(event, object);
    }

    private void begin(FlightEvent event, int index, double x, double y, double amount) {
        if (event == FlightEvent.BOUNCE) {
            // The bee also bounces off the board's edge, which has no animator.
            context.impact(FlightSounds.BOUNCE, x, y, GameColors.BRIGHT_GREEN, 5);
        } else {
            LevelObject object = context.attempt().level().objects().get(index);
            ObjectAnimators.of(object).onEvent(new ObjectEvent(event, x, y, amount), context);
        }
    }

    private void onNectar(double points) {
        double now = context.attempt().seconds();
        unshownPoints += points;
        if (context.eventTimes().since(FlightEvent.NECTAR) > STREAK_SECONDS) {
            nectarStreak = 0;
        }
        if (nectarStreak == 0 || now - lastNectarSound >= NECTAR_SOUND_PERIOD) {
            // In a level with chains, the pitch tells the chain's count, so a streak of nectar must not raise it.
            context.audio()
                    .play(
                            FlightSounds.NECTAR,
                            context.attempt().level().hasChains()
                                    ? context.attempt().chainCount() - 1
                                    : nectarStreak);
            nectarStreak++;
            lastNectarSound = now;
        }
    }

    /** Plays the effects that last as long as a touch does. */
    void update(double seconds) {
        signalSounds.update();
        double x = context.attempt().beeX();
        double y = context.attempt().beeY();
        boolean collecting = context.eventTimes().since(FlightEvent.NECTAR) <= seconds + Flight.TICK;
        pollenDue += collecting ? seconds * POLLEN_PER_SECOND : 0;
        for (; pollenDue >= 1; pollenDue--) {
            context.particles().pollen(x, y, context.attempt().level().physics().beeRadius() * 1.6);
        }
        if (unshownPoints
                >= (collecting
                        ? POINTS_PER_LABEL * Math.max(1, context.attempt().chainCount())
                        : 0.5)) {
            // The label stays clear of the pollen's tag, and gets larger as the chain grows.
            int count = Math.min(context.attempt().chainCount(), LARGEST_LABEL_COUNT);
            context.label(
                    x,
                    y - (count > 0 ? TAG_HEIGHT : 0),
                    "+" + Math.round(unshownPoints),
                    26 + 3 * Math.max(0, count - 1),
                    count > 1 ? GameColors.YELLOW : GameColors.CREAM);
            unshownPoints = 0;
        }
        if (context.eventTimes().since(FlightEvent.STING) <= seconds + Flight.TICK
                && context.intervalElapsed(STING_PERIOD, seconds)) {
            context.impact(FlightSounds.STING, x, y, GameColors.RED, 6);
        }
    }
}
