package waggle.levels.play;

/**
 * One signal at one moment.
 *
 * @param index the signal's index among the level's signals; -1 for {@link #UNKNOWN}
 * @param untouched how many switches are still untouched, if the signal needs several; otherwise 0
 * @param secondsLeft the time left on a running timer; otherwise 0
 * @param shareLeft the time left, as a fraction of the timer's length
 */
public record SignalStatus(int index, boolean on, int untouched, double secondsLeft, double shareLeft) {
    /** The status of a signal that no switch controls, which a level may refer to while it is being edited. */
    public static final SignalStatus UNKNOWN = new SignalStatus(-1, false, 0, 0, 0);

    public boolean isRunningDown() {
        return secondsLeft > 0;
    }
}
