package waggle.game.render;

import waggle.game.audio.AudioPlayer;
import waggle.game.audio.SoundEffect;
import waggle.game.entity.EventEffects;
import waggle.game.entity.EventTimes;
import waggle.game.entity.RenderContext;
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
    /** While nectar flows, a label shows each time this many points have been gained. */
    private static final double POINTS_PER_LABEL = 30;
    /** A slower bounce makes no sound. */
    private static final double MIN_BOUNCE_SPEED = 25;

    private final RenderContext context;
    private final EventEffects effects;
    private final AudioPlayer audio;
    private double unshownPoints;
    private double pollenDue;
    private int nectarStreak;
    private double lastNectarSound;

    FlightFeedback(RenderContext context, AudioPlayer audio) {
        this.context = context;
        this.audio = audio;
        effects = new EventEffects(context, audio);
    }

    /** Forgets the last flight. */
    public void reset() {
        context.eventTimes().clear();
        context.particles().clear();
        unshownPoints = 0;
        pollenDue = 0;
    }

    public void launched() {
        audio.play(SoundEffect.LAUNCH);
        context.particles().puff(context.attempt().beeX(), context.attempt().beeY(), UiTheme.YELLOW, 10);
    }

    public void ended(FlightResult result) {
        Hive hive = context.attempt().level().hive();
        if (result.onHive() && hive.bonus() > 0) {
            effects.label(result.x(), result.y(), "Home +" + Math.round(hive.bonus()), 34, UiTheme.YELLOW);
        }
        if (result.outcome() == FlightOutcome.LANDED) {
            audio.play(SoundEffect.LANDING);
        }
        if (result.cleared()) {
            context.particles().starBurst(result.x(), result.y());
        }
        audio.play(result.cleared() ? SoundEffect.WIN : SoundEffect.LOSE);
    }

    @Override
    public void on(FlightEvent event, int object, double x, double y, double amount) {
        EventTimes eventTimes = context.eventTimes();
        boolean begins = (object == EDGE ? eventTimes.since(event) : eventTimes.since(object)) > BREAK_SECONDS;
        if (event == FlightEvent.NECTAR) {
            onNectar(amount);
        } else if (event == FlightEvent.BOUNCE && amount < MIN_BOUNCE_SPEED) {
            return;
        } else if (begins || event == FlightEvent.WARP) {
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
            audio.playNectar(nectarStreak++);
            lastNectarSound = now;
        }
    }

    /** Plays the effects that last as long as a touch does. */
    void update(double seconds) {
        double x = context.attempt().beeX();
        double y = context.attempt().beeY();
        boolean collecting = context.eventTimes().since(FlightEvent.NECTAR) <= seconds + Flight.TICK;
        pollenDue += collecting ? seconds * POLLEN_PER_SECOND : 0;
        for (; pollenDue >= 1; pollenDue--) {
            context.particles().pollen(x, y, context.attempt().level().physics().beeRadius() * 1.6);
        }
        if (unshownPoints >= (collecting ? POINTS_PER_LABEL : 0.5)) {
            effects.label(x, y, "+" + Math.round(unshownPoints), 26, UiTheme.CREAM);
            unshownPoints = 0;
        }
        if (context.eventTimes().since(FlightEvent.STING) <= seconds + Flight.TICK
                && context.intervalElapsed(STING_PERIOD, seconds)) {
            effects.impact(SoundEffect.STING, x, y, UiTheme.RED, 6);
        }
    }
}
