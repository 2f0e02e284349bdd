package waggle.tooling.media.svg.css;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One selector of a list.
 *
 * @param key an {@code #id}, {@code .class} or name that every matching element has, or {@code *}
 */
record CssSelector(Predicate<CssElement> test, int specificity, String key) {
    private static final int MAX_LENGTH = 400;
    private static final int ID = 1 << 20;
    private static final int CLASS = 1 << 10;
    private static final String NAME = "(?:[\\w\\-\\x{80}-\\x{10ffff}]++|\\\\[^0-9a-fA-F])++";
    private static final Pattern SIMPLE = Pattern.compile("(\\*)|(#|\\.|::?+|)(" + NAME + ")");
    private static final Pattern ATTRIBUTE =
            Pattern.compile(" *+([\\w-]++) *+(?:([~|^$*]?)= *+(\".*\"|'.*'|[^ ]++) *+)?");
    private static final Pattern NTH = Pattern.compile("(?:([+-]?)(\\d{0,6})n)?([+-]?\\d{1,6})?");
    private static final Set<String> NEVER_IN_A_PICTURE =
            Set.of("hover", "active", "focus", "focus-visible", "focus-within", "visited", "target", "host");

    /**
     * @param step is run for each step of matching, so that the caller can limit the work
     *
     * @throws IllegalArgumentException if the selector is not understood
     */
    static CssSelector parse(String text, Runnable step) {
        require(text.length() <= MAX_LENGTH);
        CssSelector whole = null;
        for (int start = 0; start < text.length(); ) {
            int from = start;
            while (from < text.length() && " >+~".indexOf(text.charAt(from)) >= 0) {
                from++;
            }
            int end = CssText.find(text, from, " >+~");
            CssSelector next = compound(text.substring(from, end), step);
            String combinator = text.substring(start, from).strip();
            require(combinator.length() <= (whole == null ? 0 : 1));
            whole = whole == null ? next : next.and(whole.related(combinator));
            start = end;
        }
        if (whole == null) {
            throw new IllegalArgumentException();
        }
        return whole;
    }

    /** Matches an element whose ancestor, parent or earlier sibling matches this. */
    private CssSelector related(String combinator) {
        boolean upwards = combinator.isEmpty() || combinator.equals(">");
        boolean repeats = combinator.isEmpty() || combinator.equals("~");
        return of(specificity, element -> {
            CssElement other = element;
            do {
                other = upwards ? other.parent() : other.previousSibling();
                if (other != null && test.test(other)) {
                    return true;
                }
            } while (other != null && repeats);
            return false;
        });
    }

    private CssSelector and(CssSelector other) {
        return new CssSelector(
                test.and(other.test), specificity + other.specificity, other.key.equals("*") ? key : other.key);
    }

    private static CssSelector of(int specificity, Predicate<CssElement> test) {
        return new CssSelector(test, specificity, "*");
    }

    private static CssSelector compound(String text, Runnable step) {
        require(!text.isEmpty());
        CssSelector all = of(0, element -> {
            step.run();
            return true;
        });
        Matcher simple = SIMPLE.matcher(text);
        for (int i = 0; i < text.length(); ) {
            if (text.charAt(i) == '[') {
                int end = CssText.find(text, i + 1, "]");
                all = all.and(attribute(text.substring(i + 1, end)));
                i = end + 1;
                continue;
            }
            require(simple.region(i, text.length()).lookingAt());
            i = simple.end();
            if (simple.group(1) != null) {
                continue;
            }
            String argument = "";
            if (text.startsWith("(", i)) {
                int end = CssText.find(text, i + 1, ")");
                argument = text.substring(i + 1, end);
                i = end + 1;
            }
            String name = simple.group(3).replaceAll("\\\\(.)", "$1");
            all = all.and(
                    switch (simple.group(2)) {
                        case "#" -> new CssSelector(e -> name.equals(e.sourceAttribute("id")), ID, "#" + name);
                        case "." -> new CssSelector(e -> hasWord(e.sourceAttribute("class"), name), CLASS, "." + name);
                        case "" -> new CssSelector(e -> name.equals(e.name()), 1, name);
                        default -> pseudoClass(name.toLowerCase(Locale.ROOT), argument, step);
                    });
        }
        return all;
    }

    private static CssSelector attribute(String text) {
        Matcher parts = ATTRIBUTE.matcher(text);
        require(parts.matches());
        String name = parts.group(1);
        String operator = Objects.requireNonNullElse(parts.group(2), "*");
        String wanted = parts.group(3) == null ? "" : CssText.unquoted(parts.group(3));
        return of(CLASS, element -> {
            String value = element.sourceAttribute(name);
            return value != null
                    && switch (operator) {
                        case "~" -> hasWord(value, wanted);
                        case "|" -> value.equals(wanted) || value.startsWith(wanted + "-");
                        case "^" -> value.startsWith(wanted);
                        case "$" -> value.endsWith(wanted);
                        case "*" -> value.contains(wanted);
                        default -> value.equals(wanted);
                    };
        });
    }

    private static CssSelector pseudoClass(String name, String argument, Runnable step) {
        if (name.matches("not|is|where")) {
            List<CssSelector> any = CssText.split(argument, ",").stream()
                    .map(each -> parse(each, step))
                    .toList();
            int highest = any.stream().mapToInt(CssSelector::specificity).max().orElse(0);
            return of(
                    name.equals("where") ? 0 : highest,
                    element -> any.stream().anyMatch(each -> each.test.test(element)) != name.equals("not"));
        } else if (name.matches("(first|last|only|nth|nth-last)-(child|of-type)")) {
            boolean ofType = name.endsWith("of-type");
            String formula = name.startsWith("nth") ? argument : "1";
            Predicate<CssElement> counted = nth(formula, name.contains("last"), ofType, step);
            return of(CLASS, name.startsWith("only") ? counted.and(nth("1", true, ofType, step)) : counted);
        }
        require(name.equals("root") || NEVER_IN_A_PICTURE.contains(name));
        return of(CLASS, element -> name.equals("root") && element.parent() == null);
    }

    private static Predicate<CssElement> nth(String formula, boolean fromEnd, boolean ofType, Runnable step) {
        Matcher parts =
                NTH.matcher(formula.replace(" ", "").replace("odd", "2n+1").replace("even", "2n"));
        require(parts.matches());
        int period = parts.group(1) == null
                ? 0
                : Integer.parseInt(parts.group(1) + (parts.group(2).isEmpty() ? "1" : parts.group(2)));
        int first = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        return element -> {
            int place = 0;
            for (CssElement other = element;
                    other != null && (period > 0 || place <= first);
                    other = fromEnd ? other.nextSibling() : other.previousSibling()) {
                step.run();
                place += !ofType || other.name().equals(element.name()) ? 1 : 0;
            }
            return period == 0 ? place == first : (place - first) % period == 0 && (place - first) / period >= 0;
        };
    }

    private static boolean hasWord(@Nullable String words, String word) {
        return words != null && (" " + words + " ").contains(" " + word + " ");
    }

    private static void require(boolean understood) {
        if (!understood) {
            throw new IllegalArgumentException();
        }
    }
}
