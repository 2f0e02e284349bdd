package waggle.tooling.media.svg;

import java.net.URL;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.tooling.media.svg.css.CssColor;
import waggle.tooling.media.svg.css.CssText;

/** The properties that decide how an SVG looks, and which of their values are understood. */
final class SvgProperties {
    private static final String NUMBER = CssText.NUMBER;
    private static final String LENGTH = NUMBER + "(?:px|pt|pc|mm|cm|in|r?em|ex|%)?+";
    private static final Pattern URL =
            Pattern.compile("url\\( *+['\"]?#([^'\") ]*+)['\"]? *+\\)(.*+)", Pattern.CASE_INSENSITIVE);
    private static final Set<String> COLORS =
            Set.of("color", "stop-color", "flood-color", "lighting-color", "solid-color", "background-color");
    private static final Set<String> REFERENCES =
            Set.of("clip-path", "mask", "filter", "marker-start", "marker-mid", "marker-end");
    private static final Set<String> NOT_INHERITED = Set.of(
            "opacity",
            "display",
            "overflow",
            "clip-path",
            "mask",
            "filter",
            "stop-color",
            "stop-opacity",
            "flood-color",
            "flood-opacity",
            "transform");
    private static final Map<String, String> INITIAL = Map.of(
            "fill",
            "#000",
            "color",
            "#000",
            "stroke",
            "none",
            "stroke-width",
            "1",
            "stroke-dasharray",
            "none",
            "fill-opacity",
            "1",
            "stroke-opacity",
            "1",
            "font-weight",
            "normal",
            "font-style",
            "normal",
            "visibility",
            "visible");

    /** These properties go to JSVG unchanged if their value matches the pattern. */
    private static final Map<String, Pattern> GRAMMARS = grammars(
            "opacity fill-opacity stroke-opacity stop-opacity flood-opacity", NUMBER + "%?",
            "stroke-width stroke-dashoffset stroke-miterlimit", LENGTH,
            "stroke-dasharray", "none|(?:" + LENGTH + "[ ,]*+)++",
            "stroke-linecap", "butt|round|square",
            "stroke-linejoin", "miter|round|bevel",
            "fill-rule clip-rule", "nonzero|evenodd",
            "visibility", "visible|hidden|collapse",
            "text-anchor", "start|middle|end",
            "letter-spacing", "normal|" + LENGTH,
            "font-size", LENGTH + "|(?:x++-)?(?:small|large)|medium|smaller|larger",
            "transform", "none|(?:(?:matrix|(?:translate|scale|skew)[xy]?|rotate) *+\\([^()]*+\\)[ ,]*+)*+");

    /** These geometry attributes can also be set by CSS. */
    private static final Set<String> GEOMETRY = Set.of("x", "y", "width", "height", "cx", "cy", "r", "rx", "ry");

    private static final Pattern GEOMETRY_VALUE = Pattern.compile(LENGTH);
    private static final Pattern ANGLE = Pattern.compile("(?<=[(, ])(" + NUMBER + ")(deg|grad|rad|turn)");
    private static final Pattern PATH = Pattern.compile("path\\((.*)\\)");

    /** These properties are accepted with any value. */
    private static final Set<String> OTHERS = Set.of(
            "display",
            "overflow",
            "paint-order",
            "vector-effect",
            "mask-type",
            "color-interpolation-filters",
            "transform-origin",
            "transform-box",
            "solid-opacity",
            "font-family",
            "font-style",
            "font-weight",
            "font-stretch",
            "font-size-adjust",
            "dominant-baseline",
            "alignment-baseline",
            "white-space");

    private SvgProperties() {}

    private static Map<String, Pattern> grammars(String... namesAndPatterns) {
        Map<String, Pattern> grammars = new HashMap<>();
        for (int i = 0; i < namesAndPatterns.length; i += 2) {
            Pattern pattern = Pattern.compile(namesAndPatterns[i + 1], Pattern.CASE_INSENSITIVE);
            CssText.split(namesAndPatterns[i], " ").forEach(name -> grammars.put(name, pattern));
        }
        return Map.copyOf(grammars);
    }

    /**
     * Whether this is a presentation attribute, which counts as the weakest declaration of the CSS property of that
     * name.
     */
    static boolean isPresentation(String name) {
        return isPaint(name)
                || COLORS.contains(name)
                || REFERENCES.contains(name)
                || GRAMMARS.containsKey(name)
                || OTHERS.contains(name);
    }

    static boolean isKnown(String name) {
        return isPresentation(name) || GEOMETRY.contains(name) || name.equals("d") || SvgFeatureCheck.reports(name);
    }

    static boolean isInherited(String name) {
        return !NOT_INHERITED.contains(name);
    }

    /** What an element's children inherit, apart from references to other elements. */
    static Map<String, String> inheritedBy(SvgElement element) {
        Map<String, String> inherited = new HashMap<>();
        for (SvgElement each = element; each != null; each = each.parent()) {
            each.attributes.forEach(inherited::putIfAbsent);
        }
        inherited
                .keySet()
                .removeIf(name -> !isPresentation(name) || !isInherited(name) || name.startsWith("transform"));
        inherited.values().removeIf(value -> value.startsWith("url("));
        return inherited;
    }

    static @Nullable String initial(String name) {
        return INITIAL.get(name);
    }

    /** The value in a form that JSVG reads, or null if it is not understood. */
    static @Nullable String normalise(String name, String value) {
        String lower = value.toLowerCase(Locale.ROOT);
        Pattern grammar = GEOMETRY.contains(name) ? GEOMETRY_VALUE : GRAMMARS.get(name);
        if (isPaint(name) || REFERENCES.contains(name)) {
            Matcher url = URL.matcher(value);
            if (!url.matches()) {
                return lower.equals("none") ? lower : isPaint(name) ? plainPaint(lower) : null;
            }
            String rest = url.group(2).strip().toLowerCase(Locale.ROOT);
            String fallback = rest.isEmpty() ? "" : isPaint(name) ? plainPaint(rest) : null;
            return fallback == null ? null : "url(#" + url.group(1) + ")" + fallback;
        } else if (COLORS.contains(name)) {
            return lower.equals("currentcolor") ? lower : CssColor.toHex(lower);
        } else if (name.equals("d")) {
            Matcher path = PATH.matcher(value);
            return path.matches() ? CssText.unquoted(path.group(1).strip()) : null;
        }
        if (grammar == null) {
            return value;
        }
        return !grammar.matcher(value).matches() ? null : name.equals("transform") ? plainDegrees(lower) : lower;
    }

    /** Converts angles to plain numbers of degrees, because JSVG cannot read an angle with a unit. */
    private static String plainDegrees(String transform) {
        return ANGLE.matcher(transform)
                .replaceAll(
                        angle -> String.valueOf(CssText.degrees(Double.parseDouble(angle.group(1)), angle.group(2))));
    }

    private static boolean isPaint(String name) {
        return name.equals("fill") || name.equals("stroke");
    }

    private static @Nullable String plainPaint(String value) {
        return switch (value) {
            case "none", "currentcolor", "context-fill", "context-stroke" -> value;
            default -> CssColor.toHex(value);
        };
    }
}
