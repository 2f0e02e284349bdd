package waggle.levels.model;

import java.util.Optional;

/**
 * The value of an object's {@code when} key. The object is present only while a signal is on, or only while it is off.
 */
public record Condition(String signal, boolean whileOn) {
    /** The prefix of a signal's name that means "while the signal is off". */
    public static final String NEGATION = "!";

    /** Returns the object's condition, or empty if the object is always present. */
    public static Optional<Condition> of(LevelObject object) {
        String when = object.when();
        if (when.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                when.startsWith(NEGATION)
                        ? new Condition(when.substring(NEGATION.length()), false)
                        : new Condition(when, true));
    }

    /** The condition as it is written in a file. */
    public String text() {
        return whileOn ? signal : NEGATION + signal;
    }
}
