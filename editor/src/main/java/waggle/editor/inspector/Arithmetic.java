package waggle.editor.inspector;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates numbers joined by + - * / and parentheses. Text that is anything else evaluates to NaN. */
final class Arithmetic {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    /** Bounds the depth of the recursion. */
    private static final int MAX_LENGTH = 200;

    private final String text;
    private int position;

    private Arithmetic(String text) {
        this.text = text;
    }

    static double evaluate(String text) {
        if (text.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        Arithmetic parser = new Arithmetic(text.strip());
        double value = parser.sum();
        return parser.position == parser.text.length() ? value : Double.NaN;
    }

    static boolean isPlainNumber(String text) {
        return NUMBER.matcher(text.strip().replaceFirst("^[+-]", "")).matches();
    }

    private double sum() {
        double value = product();
        while (true) {
            if (take('+')) {
                value += product();
            } else if (take('-')) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = signed();
        while (true) {
            if (take('*')) {
                value *= signed();
            } else if (take('/')) {
                double divisor = signed();
                value = divisor == 0 ? Double.NaN : value / divisor;
            } else {
                return value;
            }
        }
    }

    private double signed() {
        if (take('-')) {
            return -operand();
        }
        take('+');
        return operand();
    }

    private double operand() {
        if (take('(')) {
            double value = sum();
            return take(')') ? value : Double.NaN;
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        if (!number.lookingAt()) {
            return Double.NaN;
        }
        position = number.end();
        return Double.parseDouble(number.group());
    }

    /** Skips spaces, and then the symbol if it is next. */
    private boolean take(char symbol) {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
        boolean found = position < text.length() && text.charAt(position) == symbol;
        position += found ? 1 : 0;
        return found;
    }
}
