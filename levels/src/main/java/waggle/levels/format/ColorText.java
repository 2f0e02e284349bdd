package waggle.levels.format;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Colours as people write them, in a file or in the editor. */
public final class ColorText {
    static final String PATTERN = "^(none|#([0-9a-fA-F]{3}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8}))$";

    private static final Pattern COLOR = Pattern.compile(PATTERN);

    private ColorText() {}

    /** The colour as {@code none}, {@code #rrggbb} or {@code #rrggbbaa}; empty if the text is no colour. */
    public static Optional<String> parse(String text) {
        String color = text.strip().toLowerCase(Locale.ROOT);
        if (!COLOR.matcher(color).matches()) {
            return Optional.empty();
        }
        return Optional.of(
                color.length() == 4 && color.startsWith("#") ? color.replaceAll("([0-9a-f])", "$1$1") : color);
    }
}
