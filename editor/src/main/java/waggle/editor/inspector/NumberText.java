package waggle.editor.inspector;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import waggle.editor.operation.EditRounding;

/**
 * Parses and formats typed numbers in the same way in every locale. Both a comma and a point are decimal separators.
 */
public final class NumberText {
    public static final String PARSE_ERROR = "Type a number, such as 80.5 or 1200/3+10.";

    private NumberText() {}

    /**
     * Parses a number, or evaluates arithmetic and rounds it to two decimals. The result is empty for any other text,
     * such as {@code 1.000,5}, where a guess could be wrong by a factor of a thousand.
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

    /** The error message if a field does not accept this number. {@code unit} may be empty. */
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
