package waggle.levels.model;

/** What a touch does to a signal. */
public enum SwitchMode {
    /** The signal turns on permanently once all of its switches have been touched. */
    ONCE,
    /** Each new touch flips the signal. */
    TOGGLE,
    /** The signal is on from the start of a touch until some seconds after the touch ends. */
    TIMER
}
