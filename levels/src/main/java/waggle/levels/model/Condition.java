package waggle.levels.model;

import java.util.Optional;

/** The value of an object's {@code when}: it is there only while a signal is on, or only while it is off. */
public record Condition(String signal, boolean whileOn) {
    /** In front of a signal's name, it means "while off". */
    public static final String NEGATION = "!";

    /** Empty for an object that is always there. */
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

    /** As a file spells it. */
    public String text() {
        return whileOn ? signal : NEGATION + signal;
    }
}
