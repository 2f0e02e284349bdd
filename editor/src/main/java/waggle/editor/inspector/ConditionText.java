package waggle.editor.inspector;

import waggle.levels.model.Condition;

/** Converts an object's {@code when} condition to the words that the inspector shows, and back. */
final class ConditionText {
    private static final String ALWAYS = "always";
    private static final String BEFORE = "while ";
    private static final String ON = " is on";
    private static final String OFF = " is off";

    private ConditionText() {}

    /** Turns a condition as it is written in a file into words, such as "while gate is on". */
    static String format(String when) {
        if (when.isEmpty()) {
            return ALWAYS;
        }
        return when.startsWith(Condition.NEGATION)
                ? BEFORE + when.substring(Condition.NEGATION.length()) + OFF
                : BEFORE + when + ON;
    }

    /** Accepts either the words that {@link #format} gives, or the condition as it is written in a file. */
    static String parse(String typed) {
        String text = typed.strip();
        if (text.startsWith(BEFORE)) {
            String rest = text.substring(BEFORE.length());
            if (rest.endsWith(ON)) {
                return rest.substring(0, rest.length() - ON.length());
            } else if (rest.endsWith(OFF)) {
                return Condition.NEGATION + rest.substring(0, rest.length() - OFF.length());
            }
        }
        return text.equals(ALWAYS) ? "" : text;
    }
}
