package waggle.levels.play;

import waggle.levels.model.SwitchMode;

/**
 * One signal at one moment.
 *
 * @param index its place among the level's signals, or {@link #UNKNOWN}'s -1
 * @param untouched how many switches it still waits for, if it needs several; else 0
 * @param secondsLeft what is left of a running timer; else 0
 * @param shareLeft the same, as a share of the timer's length
 */
public record SignalStatus(
        int index, SwitchMode mode, boolean on, int untouched, double secondsLeft, double shareLeft) {
    /** Stands for a name that no switch has, as a level that is being edited may. */
    public static final SignalStatus UNKNOWN = new SignalStatus(-1, SwitchMode.ONCE, false, 0, 0, 0);

    public boolean isRunningDown() {
        return secondsLeft > 0;
    }
}
