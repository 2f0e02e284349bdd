package waggle.tooling.media.svg.css;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Evaluates {@code @media} queries for a picture of a given size, on a screen with a light theme and no pointer. */
record CssMediaQuery(double width, double height) {
    private static final int PIXELS_PER_EM = 16;
    private static final Pattern SIZE =
            Pattern.compile("\\((min-|max-|)(width|height)(:|[<>]=?)(" + CssText.NUMBER + ")(px|r?em|)\\)");
    private static final Set<String> TRUE = Set.of(
            "all",
            "screen",
            "only",
            "and",
            "(color)",
            "(prefers-color-scheme:light)",
            "(prefers-reduced-motion:no-preference)",
            "(prefers-contrast:no-preference)",
            "(forced-colors:none)");

    boolean matches(String queries) {
        return queries.isBlank()
                || CssText.split(queries.toLowerCase(Locale.ROOT), ",").stream().anyMatch(this::matchesOne);
    }

    private boolean matchesOne(String query) {
        List<String> terms = CssText.split(query, " ");
        boolean negated = terms.remove("not");
        return negated
                != (terms.remove("or")
                        ? terms.stream().anyMatch(this::holds)
                        : terms.stream().allMatch(this::holds));
    }

    private boolean holds(String spaced) {
        String term = spaced.replace(" ", "");
        Matcher size = SIZE.matcher(term);
        if (!size.matches()) {
            return TRUE.contains(term)
                    || term.equals(width > height ? "(orientation:landscape)" : "(orientation:portrait)");
        }
        double actual = size.group(2).equals("width") ? width : height;
        double limit = Double.parseDouble(size.group(4)) * (size.group(5).endsWith("em") ? PIXELS_PER_EM : 1);
        return switch (size.group(1) + size.group(3)) {
            case "min-:", ">=" -> actual >= limit;
            case "max-:", "<=" -> actual <= limit;
            case ">" -> actual > limit;
            case "<" -> actual < limit;
            default -> actual == limit;
        };
    }
}
