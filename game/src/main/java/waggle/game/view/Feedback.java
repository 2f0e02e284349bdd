package waggle.game.view;

import java.util.List;
import javafx.scene.paint.Color;
import waggle.game.sound.Sound;
import waggle.game.sound.Sounds;
import waggle.game.ui.Look;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightEvent;
import waggle.levels.flight.FlightListener;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.Outcome;
import waggle.levels.model.Hive;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Web;

/** Answers what happens in a flight with effects and sounds. */
public final class Feedback implements FlightListener {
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

    private final Board board;
    private final Effects effects;
    private final Sounds sounds;
    private double unshownPoints;
    private int sips;
    private double lastSip;

    Feedback(Board board, Sounds sounds) {
        this.board = board;
        this.sounds = sounds;
        effects = board.effects();
    }

    /** Forgets the last flight. */
    public void reset() {
        board.touches().clear();
        effects.clear();
        unshownPoints = 0;
    }

    public void launched() {
        sounds.play(Sound.LAUNCH);
        effects.puff(board.attempt().beeX(), board.attempt().beeY(), Look.HONEY, 10);
    }

    public void ended(FlightResult result) {
        Hive hive = board.attempt().level().hive();
        if (result.onHive() && hive.bonus() > 0) {
            effects.say(result.x(), result.y() - ABOVE, "Home +" + Math.round(hive.bonus()), 34, Look.HONEY);
        }
        if (result.outcome() == Outcome.LANDED) {
            sounds.play(Sound.LANDING);
        }
        if (result.cleared()) {
            effects.starBurst(result.x(), result.y());
        }
        sounds.play(result.cleared() ? Sound.WIN : Sound.LOSE);
    }

    @Override
    public void on(FlightEvent event, int object, double x, double y, double amount) {
        Touches touches = board.touches();
        boolean begins = (object == EDGE ? touches.since(event) : touches.since(object)) > BREAK_SECONDS;
        if (event == FlightEvent.NECTAR) {
            sip(amount);
        } else if (event == FlightEvent.BOUNCE && amount < SOFTEST_KNOCK) {
            return;
        } else if (begins || event == FlightEvent.WARP) {
            begin(event, object, x, y, amount);
        }
        touches.note(event, object);
    }

    private void begin(FlightEvent event, int index, double x, double y, double amount) {
        List<LevelObject> objects = board.attempt().level().objects();
        switch (event) {
            case BOUNCE -> knock(Sound.BOUNCE, x, y, Look.LEAF.brighter(), 5);
            case KICK -> knock(Sound.MUSHROOM, x, y, Look.CREAM, 10);
            case STING -> knock(objects.get(index) instanceof Web ? Sound.WEB : Sound.STING, x, y, Look.BERRY, 8);
            case DRAG -> knock(objects.get(index) instanceof Web ? Sound.WEB : Sound.HONEY, x, y, Look.AMBER, 5);
            case BOOST -> knock(Sound.BOOST, x, y, Look.HONEY, 6);
            case PUSH -> sounds.play(Sound.WIND);
            case STAR -> reward(Sound.STAR, x, y, "+" + Math.round(amount), Look.HONEY);
            case HEAL -> reward(Sound.DEWDROP, x, y, "+" + Math.round(amount) + " health", MINT);
            case WARP -> {
                Point exit = objects.get((int) amount).bounds().centre();
                knock(Sound.WARP, exit.x(), exit.y(), Color.WHITE, 12);
                effects.sparkle(x, y, 40, Color.WHITE, 6);
                board.touches().note(event, (int) amount);
            }
            case ALERT -> {
                Point hornet = objects.get(index).bounds().centre();
                sounds.play(Sound.HORNET_ALERT);
                effects.say(hornet.x(), hornet.y() - ABOVE, "!", 44, Look.BERRY.brighter());
            }
            case NECTAR -> {}
        }
    }

    private void knock(Sound sound, double x, double y, Color colour, int specks) {
        sounds.play(sound);
        effects.puff(x, y, colour, specks);
    }

    private void reward(Sound sound, double x, double y, String words, Color colour) {
        sounds.play(sound);
        effects.sparkle(x, y, 46, colour, 10);
        // Higher than the points of a flower, which often lies beside it.
        effects.say(x, y - 2 * ABOVE, words, 30, colour);
    }

    private void sip(double points) {
        double now = board.attempt().seconds();
        unshownPoints += points;
        if (board.touches().since(FlightEvent.NECTAR) > STREAK_SECONDS) {
            sips = 0;
        }
        if (sips == 0 || now - lastSip >= SIP_PERIOD) {
            sounds.playNectar(sips++);
            lastSip = now;
        }
    }

    /** What goes on for as long as a touch lasts. */
    void frame(double seconds) {
        double x = board.attempt().beeX();
        double y = board.attempt().beeY();
        boolean sipping = board.touches().since(FlightEvent.NECTAR) <= seconds + Flight.TICK;
        if (sipping && seconds > 0) {
            effects.pollen(x, y, board.attempt().level().physics().beeRadius() * 1.6);
        }
        if (unshownPoints >= (sipping ? HELPING : 0.5)) {
            effects.say(x, y - ABOVE, "+" + Math.round(unshownPoints), 26, Look.CREAM);
            unshownPoints = 0;
        }
        if (board.touches().since(FlightEvent.STING) <= seconds && board.beats(STING_PERIOD, seconds)) {
            knock(Sound.STING, x, y, Look.BERRY, 6);
        }
    }
}
