package waggle.levels.play.object;

import waggle.levels.model.Flower;
import waggle.levels.play.SignalStatus;

/** A small picture over an object that shows part of the board's state. Every radius is in board pixels. */
public sealed interface Badge {
    /** The radius of most badges. */
    double USUAL_RADIUS = 13;

    double radius();

    /**
     * A signal's symbol on a disc of its colour.
     *
     * @param signal the signal's {@link SignalStatus#index}
     * @param timerSteps how much of a running timer's ring is left, out of {@link #STEPS}; 0 for no ring
     * @param untouched how many switches are still untouched, if the signal needs several; otherwise 0
     */
    record SignalSymbol(int signal, double radius, int timerSteps, int untouched) implements Badge {
        /** A ring has few enough steps that the pictures for all of them can be cached. */
        public static final int STEPS = 48;

        /** The radius of the ring's outer edge, as a multiple of the disc's radius. */
        public static final double RING_SIZE = 1.7;

        static SignalSymbol of(SignalStatus signal, double radius) {
            return new SignalSymbol(
                    signal.index(), radius, (int) Math.ceil(signal.shareLeft() * STEPS), signal.untouched());
        }
    }

    /** A number in a small disc. */
    record Counter(int count, double radius) implements Badge {}

    /** A dial that fills as the bee nears a speed. It is full at {@link #STEPS}. */
    record SpeedDial(int steps, double radius) implements Badge {
        public static final int STEPS = 16;
    }

    /** The head of a flower. */
    record SpeciesHead(Flower.Species species, double radius) implements Badge {}
}
