package waggle.levels.model;

/** What a touch does to a signal. */
public enum SwitchMode {
    /** It is on for good when every switch of the signal has been touched. */
    ONCE,
    /** Each new touch flips it. */
    TOGGLE,
    /** It is on from a touch until some seconds after the touch ends. */
    TIMER
}
