package waggle.tooling.media.svg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.PlainText;
import waggle.tooling.media.svg.css.CssDeclaration;
import waggle.tooling.media.svg.css.CssStyleSheet;
import waggle.tooling.media.svg.css.CssText;

/** Resolves style sheets and {@code style} attributes into plain attributes, because JSVG knows little of CSS. */
final class SvgCascade {
    private static final int MAX_STEPS = 10_000_000;
    private static final int MAX_VARIABLE_DEPTH = 16;
    private static final String TO_ATTRIBUTES = "export the picture with presentation attributes in the place of CSS";

    /** The custom properties that one element sets. */
    private record VariableScope(
            Map<String, String> values, @Nullable VariableScope outer) {
        @Nullable
        String get(String name) {
            return values.containsKey(name) || outer == null ? values.get(name) : outer.get(name);
        }
    }

    private final SvgBudget steps = new SvgBudget(MAX_STEPS, "its styles take too many steps to apply");
    private final SvgWarnings warnings;
    private final CssStyleSheet sheet;

    /** For each element, the declarations that were not understood and had no weaker declaration to fall back to. */
    private final Map<SvgElement, List<String>> ignored = new HashMap<>();

    private SvgElement currentStyle;

    private SvgCascade(SvgElement root, SvgWarnings warnings) {
        this.warnings = warnings;
        currentStyle = root;
        SvgSize size = SvgSize.of(root);
        sheet = new CssStyleSheet(size.width(), size.height(), () -> steps.spend(1), this::unsupportedRule);
    }

    /** Returns the ignored declarations of each element. They matter only if the element is drawn. */
    static Map<SvgElement, List<String>> apply(SvgElement root, SvgWarnings warnings) {
        var cascade = new SvgCascade(root, warnings);
        for (SvgElement element : root.descendants()) {
            if (element.is("style")) {
                cascade.currentStyle = element;
                cascade.sheet.add(
                        element.children.stream().map(run -> run.text).collect(Collectors.joining()),
                        element.get("media"));
            }
        }
        cascade.resolve(root, new VariableScope(Map.of(), null));
        return cascade.ignored;
    }

    private void unsupportedRule(String rule) {
        warnings.notDrawn(currentStyle, "the CSS rule " + PlainText.quote(rule), TO_ATTRIBUTES);
    }

    private void resolve(SvgElement element, VariableScope outer) {
        if (element.is(SvgElement.TEXT_RUN)) {
            return;
        }
        List<CssDeclaration> declarations = takeDeclarations(element);
        Map<String, String> variables = new HashMap<>();
        for (CssDeclaration declaration : declarations) {
            // A long value costs as much as several steps, wherever it is applied.
            steps.spend(1 + declaration.value().length() / 4.0);
            if (declaration.property().startsWith("--")) {
                variables.put(declaration.property(), declaration.value());
            }
        }
        VariableScope scope = variables.isEmpty() ? outer : new VariableScope(variables, outer);
        Set<String> understood = new HashSet<>();
        for (CssDeclaration declaration : declarations) {
            if (SvgProperties.isKnown(declaration.property())
                    && set(element, declaration.property(), substitute(declaration.value(), scope, 0))) {
                understood.add(declaration.property());
            }
        }
        for (CssDeclaration declaration : declarations) {
            String name = declaration.property();
            if (SvgProperties.isPresentation(name) && !declaration.value().isEmpty() && understood.add(name)) {
                ignored.computeIfAbsent(element, key -> new ArrayList<>()).add(name + ": " + declaration.value());
            }
        }
        element.children.forEach(child -> resolve(child, scope));
    }

    /** Returns the element's declarations in order of precedence, the weakest first. */
    private List<CssDeclaration> takeDeclarations(SvgElement element) {
        List<CssDeclaration> declarations = new ArrayList<>();
        for (String name : new TreeSet<>(element.attributes.keySet())) {
            if (SvgProperties.isPresentation(name)) {
                declarations.add(new CssDeclaration(name, element.get(name), false));
                element.attributes.remove(name);
            }
        }
        declarations.addAll(sheet.matching(element));
        declarations.addAll(CssDeclaration.parseAll(element.get("style")));
        element.attributes.remove("style");
        declarations.sort(Comparator.comparing(CssDeclaration::important));
        return declarations;
    }

    /** Sets a property. If the value is not understood, it keeps the earlier, weaker value and returns false. */
    private static boolean set(SvgElement element, String name, @Nullable String value) {
        if (value == null) {
            return false;
        }
        SvgElement parent = element.parent();
        String result =
                switch (value.toLowerCase(Locale.ROOT)) {
                    case "inherit" -> parent == null || SvgProperties.isInherited(name) ? "" : parent.get(name);
                    case "initial" -> Objects.requireNonNullElse(SvgProperties.initial(name), "");
                    case "unset", "revert" -> "";
                    default -> SvgProperties.normalise(name, value);
                };
        if (result == null) {
            return false;
        } else if (result.isEmpty() || (name.equals("color") && result.equals("currentcolor"))) {
            element.attributes.remove(name);
        } else {
            element.attributes.put(name, result);
        }
        return true;
    }

    /** The value with each {@code var()} replaced, or null if one has neither a value nor a fallback. */
    private @Nullable String substitute(String value, VariableScope scope, int depth) {
        var result = new StringBuilder();
        int done = 0;
        for (int start = value.indexOf("var("); start >= 0; start = value.indexOf("var(", done)) {
            int open = start + "var(".length();
            int end = CssText.find(value, open, ")");
            int comma = CssText.find(value, open, ",)");
            String variable = scope.get(value.substring(open, comma).strip());
            String source = variable == null && comma < end ? value.substring(comma + 1, end) : variable;
            if (source == null || depth > MAX_VARIABLE_DEPTH) {
                return null;
            }
            steps.spend(1 + source.length());
            String replacement = substitute(source, scope, depth + 1);
            if (replacement == null) {
                return null;
            }
            result.append(value, done, start).append(replacement);
            done = Math.min(end + 1, value.length());
        }
        return result.append(value, done, value.length()).toString().strip();
    }
}
