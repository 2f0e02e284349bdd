package waggle.editor.inspector;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import waggle.editor.operation.EditRounding;

/** Numbers as people type them, the same under every locale: a comma and a point both mark the decimals. */
public final class NumberText {
    public static final String PARSE_ERROR = "Type a number, such as 80.5 or 1200/3+10.";

    private NumberText() {}

    /**
     * A number, or the result of arithmetic to two decimals. Empty for anything else, such as {@code 1.000,5}, where a
     * guess could be wrong by a thousand times.
     */
    public static OptionalDouble parse(String typed) {
        String text =
                typed.replace(',', '.').replace('−', '-').replace('×', '*').replace('÷', '/');
        double value = Arithmetic.evaluate(text);
        if (!Double.isFinite(value)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Arithmetic.isPlainNumber(text) ? value : EditRounding.rounded(value));
    }

    /** Why a number cannot be a field's value. {@code unit} may be empty. */
    public static Optional<String> rangeError(double value, boolean whole, double min, double max, String unit) {
        if (whole && value != Math.rint(value)) {
            return Optional.of("Type a whole number.");
        }
        return value < min || value > max
                ? Optional.of("It must be from " + range(min, max, unit) + ".")
                : Optional.empty();
    }

    static String range(double min, double max, String unit) {
        return (format(min) + " to " + format(max) + " " + unit).strip();
    }

    public static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
