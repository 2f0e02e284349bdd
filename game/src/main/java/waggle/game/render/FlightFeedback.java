package waggle.game.render;

import java.util.Set;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.entity.EventTimes;
import waggle.game.entity.RenderContext;
import waggle.game.entity.SoundPlayer;
import waggle.game.object.ObjectEvent;
import waggle.game.object.ObjectViews;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Hive;
import waggle.levels.model.LevelObject;

/** Plays the sounds and effects of a flight. An event of one object is passed to that object's view. */
public final class FlightFeedback implements FlightListener {
    /** An event that lasts counts as new after a break this long. */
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

    /** Each report of these is a new event, however soon it follows the last. */
    private static final Set<FlightEvent> REPORTED_ONCE =
            Set.of(FlightEvent.WARP, FlightEvent.SWITCH, FlightEvent.BREAK);

    private final RenderContext context;
    private final EventEffects effects;
    private final ChainFeedback chain;
    private final SignalSounds signalSounds;
    private double unshownPoints;
    private double pollenDue;
    private int nectarStreak;
    private double lastNectarSound;

    FlightFeedback(RenderContext context, SoundPlayer audio) {
        this.context = context;
        effects = new EventEffects(context, audio);
        chain = new ChainFeedback(effects);
        signalSounds = new SignalSounds(effects);
    }

    /** Forgets the last flight. */
    public void reset() {
        context.eventTimes().clear();
        context.particles().clear();
        unshownPoints = 0;
        pollenDue = 0;
        chain.reset();
        signalSounds.reset();
    }

    public void launched() {
        effects.play(SoundEffect.LAUNCH);
        context.particles().puff(context.attempt().beeX(), context.attempt().beeY(), UiTheme.YELLOW, 10);
    }

    public void ended(FlightResult result) {
        Hive hive = context.attempt().level().hive();
        if (result.onHive() && hive.bonus() > 0) {
            effects.label(result.x(), result.y(), "Home +" + Math.round(hive.bonus()), 34, UiTheme.YELLOW);
        }
        if (result.outcome() == FlightOutcome.LANDED) {
            effects.play(SoundEffect.LANDING);
        }
        if (result.cleared()) {
            context.particles().starBurst(result.x(), result.y());
        }
        effects.play(result.cleared() ? SoundEffect.WIN : SoundEffect.LOSE);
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
        } else if (begins || REPORTED_ONCE.contains(event)) {
            begin(event, object, x, y, amount);
        }
        eventTimes.record(event, object);
    }

    private void begin(FlightEvent event, int index, double x, double y, double amount) {
        if (event == FlightEvent.BOUNCE) {
            // The board's edge bounces too, and has no view.
            effects.impact(SoundEffect.BOUNCE, x, y, UiTheme.GREEN.brighter(), 5);
        } else {
            LevelObject object = context.attempt().level().objects().get(index);
            ObjectViews.of(object).onEvent(new ObjectEvent(event, x, y, amount), effects);
        }
    }

    private void onNectar(double points) {
        double now = context.attempt().seconds();
        unshownPoints += points;
        if (context.eventTimes().since(FlightEvent.NECTAR) > STREAK_SECONDS) {
            nectarStreak = 0;
        }
        if (nectarStreak == 0 || now - lastNectarSound >= NECTAR_SOUND_PERIOD) {
            // With chains the pitch tells the count, so nothing else may raise it.
            effects.play(
                    SoundEffect.NECTAR,
                    context.attempt().level().hasChains() ? context.attempt().chainCount() - 1 : nectarStreak);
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
            // Clear of the pollen's tag, and larger as the chain grows.
            int count = Math.min(context.attempt().chainCount(), LARGEST_LABEL_COUNT);
            effects.label(
                    x,
                    y - (count > 0 ? TAG_HEIGHT : 0),
                    "+" + Math.round(unshownPoints),
                    26 + 3 * Math.max(0, count - 1),
                    count > 1 ? UiTheme.YELLOW : UiTheme.CREAM);
            unshownPoints = 0;
        }
        if (context.eventTimes().since(FlightEvent.STING) <= seconds + Flight.TICK
                && context.intervalElapsed(STING_PERIOD, seconds)) {
            effects.impact(SoundEffect.STING, x, y, UiTheme.RED, 6);
        }
    }
}
