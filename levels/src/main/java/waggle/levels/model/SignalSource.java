package waggle.levels.model;

/** The trait of an object that turns a signal on or off when the bee touches it. */
public interface SignalSource extends RoundObject {
    String signal();

    SwitchMode mode();

    /** How long a timer's signal outlasts the touch. */
    double seconds();
}
