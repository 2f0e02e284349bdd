package waggle.editor.inspector;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type them, the same under every locale: a comma and a point both mark the decimals. */
public final class NumberText {
    public static final String PARSE_ERROR = "Type a number, such as 80.5.";

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");

    private NumberText() {}

    /** Empty for anything else, such as {@code 1.000,5}, where a guess could be wrong by a thousand times. */
    public static OptionalDouble parse(String typed) {
        String text = typed.strip().replace(',', '.').replace('−', '-');
        return NUMBER.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    public static String format(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
