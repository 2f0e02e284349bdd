package waggle.game.render;

import java.util.List;
import javafx.scene.paint.Color;
import waggle.game.audio.AudioPlayer;
import waggle.game.audio.SoundEffect;
import waggle.game.ui.UiTheme;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.FlightOutcome;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Hive;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Web;

/** Answers what happens in a flight with effects and sounds. */
public final class FlightFeedback implements FlightListener {
    /** An event that lasts counts as new after a break this long. */
    private static final double BREAK_SECONDS = 0.12;
    /** Sips climb a scale for as long as they follow one another this closely. */
    private static final double STREAK_SECONDS = 1.2;

    private static final double SIP_PERIOD = 0.09;
    private static final double STING_PERIOD = 0.25;
    /** A long drink shows its points in helpings of this many. */
    private static final double HELPING = 30;
    /** A gentler brush with a wall makes no sound. */
    private static final double SOFTEST_KNOCK = 25;

    private static final double ABOVE = 34;
    private static final Color MINT = Color.web("#c9f7ff");

    private final RenderContext context;
    private final ParticleEffects effects;
    private final AudioPlayer audio;
    private double unshownPoints;
    private int sips;
    private double lastSip;

    FlightFeedback(RenderContext context, AudioPlayer audio) {
        this.context = context;
        this.audio = audio;
        effects = context.effects();
    }

    /** Forgets the last flight. */
    public void reset() {
        context.eventTimes().clear();
        effects.clear();
        unshownPoints = 0;
    }

    public void launched() {
        audio.play(SoundEffect.LAUNCH);
        effects.puff(context.attempt().beeX(), context.attempt().beeY(), UiTheme.YELLOW, 10);
    }

    public void ended(FlightResult result) {
        Hive hive = context.attempt().level().hive();
        if (result.onHive() && hive.bonus() > 0) {
            effects.say(result.x(), result.y() - ABOVE, "Home +" + Math.round(hive.bonus()), 34, UiTheme.YELLOW);
        }
        if (result.outcome() == FlightOutcome.LANDED) {
            audio.play(SoundEffect.LANDING);
        }
        if (result.cleared()) {
            effects.starBurst(result.x(), result.y());
        }
        audio.play(result.cleared() ? SoundEffect.WIN : SoundEffect.LOSE);
    }

    @Override
    public void on(FlightEvent event, int object, double x, double y, double amount) {
        EventTimes eventTimes = context.eventTimes();
        boolean begins = (object == EDGE ? eventTimes.since(event) : eventTimes.since(object)) > BREAK_SECONDS;
        if (event == FlightEvent.NECTAR) {
            sip(amount);
        } else if (event == FlightEvent.BOUNCE && amount < SOFTEST_KNOCK) {
            return;
        } else if (begins || event == FlightEvent.WARP) {
            begin(event, object, x, y, amount);
        }
        eventTimes.note(event, object);
    }

    private void begin(FlightEvent event, int index, double x, double y, double amount) {
        List<LevelObject> objects = context.attempt().level().objects();
        switch (event) {
            case BOUNCE -> knock(SoundEffect.BOUNCE, x, y, UiTheme.GREEN.brighter(), 5);
            case KICK -> knock(SoundEffect.MUSHROOM, x, y, UiTheme.CREAM, 10);
            case STING ->
                knock(objects.get(index) instanceof Web ? SoundEffect.WEB : SoundEffect.STING, x, y, UiTheme.RED, 8);
            case DRAG ->
                knock(objects.get(index) instanceof Web ? SoundEffect.WEB : SoundEffect.HONEY, x, y, UiTheme.AMBER, 5);
            case BOOST -> knock(SoundEffect.BOOST, x, y, UiTheme.YELLOW, 6);
            case PUSH -> audio.play(SoundEffect.WIND);
            case STAR -> reward(SoundEffect.STAR, x, y, "+" + Math.round(amount), UiTheme.YELLOW);
            case HEAL -> reward(SoundEffect.DEWDROP, x, y, "+" + Math.round(amount) + " health", MINT);
            case WARP -> {
                Point exit = objects.get((int) amount).bounds().centre();
                knock(SoundEffect.WARP, exit.x(), exit.y(), Color.WHITE, 12);
                effects.sparkle(x, y, 40, Color.WHITE, 6);
                context.eventTimes().note(event, (int) amount);
            }
            case ALERT -> {
                Point hornet = objects.get(index).bounds().centre();
                audio.play(SoundEffect.HORNET_ALERT);
                effects.say(hornet.x(), hornet.y() - ABOVE, "!", 44, UiTheme.RED.brighter());
            }
            case NECTAR -> {}
        }
    }

    private void knock(SoundEffect sound, double x, double y, Color colour, int specks) {
        audio.play(sound);
        effects.puff(x, y, colour, specks);
    }

    private void reward(SoundEffect sound, double x, double y, String words, Color colour) {
        audio.play(sound);
        effects.sparkle(x, y, 46, colour, 10);
        // Higher than the points of a flower, which often lies beside it.
        effects.say(x, y - 2 * ABOVE, words, 30, colour);
    }

    private void sip(double points) {
        double now = context.attempt().seconds();
        unshownPoints += points;
        if (context.eventTimes().since(FlightEvent.NECTAR) > STREAK_SECONDS) {
            sips = 0;
        }
        if (sips == 0 || now - lastSip >= SIP_PERIOD) {
            audio.playNectar(sips++);
            lastSip = now;
        }
    }

    /** What goes on for as long as a touch lasts. */
    void frame(double seconds) {
        double x = context.attempt().beeX();
        double y = context.attempt().beeY();
        boolean sipping = context.eventTimes().since(FlightEvent.NECTAR) <= seconds + Flight.TICK;
        if (sipping && seconds > 0) {
            effects.pollen(x, y, context.attempt().level().physics().beeRadius() * 1.6);
        }
        if (unshownPoints >= (sipping ? HELPING : 0.5)) {
            effects.say(x, y - ABOVE, "+" + Math.round(unshownPoints), 26, UiTheme.CREAM);
            unshownPoints = 0;
        }
        if (context.eventTimes().since(FlightEvent.STING) <= seconds && context.beats(STING_PERIOD, seconds)) {
            knock(SoundEffect.STING, x, y, UiTheme.RED, 6);
        }
    }
}
