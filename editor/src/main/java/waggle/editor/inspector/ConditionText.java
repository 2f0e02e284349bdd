package waggle.editor.inspector;

import waggle.levels.model.Condition;

/** An object's {@code when} in words, and back. */
final class ConditionText {
    private static final String ALWAYS = "always";
    private static final String BEFORE = "while ";
    private static final String ON = " is on";
    private static final String OFF = " is off";

    private ConditionText() {}

    /** The words for a value as a file spells it. */
    static String format(String when) {
        if (when.isEmpty()) {
            return ALWAYS;
        }
        return when.startsWith(Condition.NEGATION)
                ? BEFORE + when.substring(Condition.NEGATION.length()) + OFF
                : BEFORE + when + ON;
    }

    /** Takes the words of {@link #format}, or the value as a file spells it. */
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
