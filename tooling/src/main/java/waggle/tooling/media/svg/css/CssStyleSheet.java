package waggle.tooling.media.svg.css;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules of a picture's style sheets, indexed by id, class and name so that each element is tested against few. */
public final class CssStyleSheet {
    private static final int MAX_NESTING = 8;
    private static final Set<String> WITHOUT_RULES =
            Set.of("font-face", "keyframes", "-webkit-keyframes", "page", "property");
    private static final Pattern AT_RULE = Pattern.compile("@([\\w-]*+)(.*+)", Pattern.DOTALL);

    private record CssRule(CssSelector selector, int order, List<CssDeclaration> declarations) {}

    private final Map<String, List<CssRule>> rulesByKey = new HashMap<>();
    private final CssMediaQuery media;
    private final Runnable step;
    private final Consumer<String> onUnsupported;
    private int count;

    /**
     * @param step is run for each step of matching, and may throw to stop a sheet that takes too many
     * @param onUnsupported is given each selector or at-rule that is left out
     */
    public CssStyleSheet(double width, double height, Runnable step, Consumer<String> onUnsupported) {
        media = new CssMediaQuery(width, height);
        this.step = step;
        this.onUnsupported = onUnsupported;
    }

    public void add(String css, String mediaQueries) {
        if (media.matches(mediaQueries)) {
            addRules(CssText.normalised(css).replace("<!--", " ").replace("-->", " "), 0);
        }
    }

    /** The declarations of the rules that match, from the weakest rule to the strongest. */
    public List<CssDeclaration> matching(CssElement element) {
        List<CssDeclaration> declarations = new ArrayList<>();
        if (count == 0) {
            return declarations;
        }
        Set<String> keys = new HashSet<>(List.of("*", element.name(), "#" + element.sourceAttribute("id")));
        CssText.split(Objects.requireNonNullElse(element.sourceAttribute("class"), ""), " ")
                .forEach(name -> keys.add("." + name));
        keys.stream()
                .flatMap(key -> rulesByKey.getOrDefault(key, List.of()).stream())
                .filter(rule -> rule.selector().test().test(element))
                .sorted(Comparator.comparingInt(
                                (CssRule rule) -> rule.selector().specificity())
                        .thenComparingInt(CssRule::order))
                .forEach(rule -> declarations.addAll(rule.declarations()));
        return declarations;
    }

    private void addRules(String css, int depth) {
        for (int start = 0; start < css.length(); ) {
            int end = CssText.find(css, start, "{;");
            if (css.startsWith("{", end)) {
                int open = end;
                end = CssText.find(css, open + 1, "}");
                addRule(css.substring(start, open).strip(), css.substring(open + 1, end), depth);
            }
            start = end + 1;
        }
    }

    private void addRule(String prelude, String body, int depth) {
        Matcher atRule = AT_RULE.matcher(prelude);
        if (!atRule.matches()) {
            addStyleRule(prelude, body);
            return;
        }
        String name = atRule.group(1).toLowerCase(Locale.ROOT);
        if (name.equals("media") && depth < MAX_NESTING) {
            if (media.matches(atRule.group(2))) {
                addRules(body, depth + 1);
            }
        } else if (!WITHOUT_RULES.contains(name)) {
            onUnsupported.accept("@" + name);
        }
    }

    private void addStyleRule(String selectors, String body) {
        if (CssText.find(body, 0, "{") < body.length()) {
            onUnsupported.accept(selectors + " { ... { } }");
        }
        List<CssDeclaration> declarations = CssDeclaration.parseAll(body);
        for (String text : CssText.split(selectors, ",")) {
            try {
                CssSelector selector = CssSelector.parse(text, step);
                rulesByKey
                        .computeIfAbsent(selector.key(), key -> new ArrayList<>())
                        .add(new CssRule(selector, count++, declarations));
            } catch (IllegalArgumentException e) {
                onUnsupported.accept(text);
            }
        }
    }
}
