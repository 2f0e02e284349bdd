package waggle.levels.model;

/** The trait of an object that turns a signal on or off when the bee touches it. */
public interface SignalSource extends RoundObject {
    String signal();

    SwitchMode mode();

    /** In timer mode, how long the signal stays on after the touch ends. */
    double seconds();
}
