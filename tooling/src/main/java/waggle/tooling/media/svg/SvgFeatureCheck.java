package waggle.tooling.media.svg;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.UndrawableCharacters;
import waggle.tooling.media.svg.css.CssText;

/** Warns about the features of an element that JSVG cannot draw. */
final class SvgFeatureCheck {
    private static final Set<String> DRAWN_ELEMENTS = Set.of(
            "svg",
            "g",
            "use",
            "symbol",
            "image",
            "text",
            "tspan",
            "textPath",
            "clipPath",
            "mask",
            "marker",
            "pattern",
            "linearGradient",
            "radialGradient",
            "meshgradient",
            "meshrow",
            "meshpatch",
            "solidcolor",
            "solidColor",
            "stop",
            "filter",
            "feBlend",
            "feColorMatrix",
            "feComponentTransfer",
            "feFuncR",
            "feFuncG",
            "feFuncB",
            "feFuncA",
            "feComposite",
            "feDisplacementMap",
            "feDropShadow",
            "feFlood",
            "feGaussianBlur",
            "feMerge",
            "feMergeNode",
            "feOffset",
            "feTurbulence",
            "feDiffuseLighting",
            "feDistantLight",
            "fePointLight",
            "feSpotLight");
    private static final Set<String> ANIMATIONS =
            Set.of("animate", "animateTransform", "animateMotion", "animateColor", "set");
    private static final Set<String> EFFECTS =
            Set.of("mix-blend-mode", "backdrop-filter", "translate", "scale", "rotate");
    private static final Set<String> ANIMATION_PROPERTIES = Set.of("animation", "animation-name");
    private static final Set<String> TEXT_EFFECTS = Set.of(
            "writing-mode",
            "direction",
            "text-decoration",
            "text-decoration-line",
            "text-shadow",
            "text-transform",
            "word-spacing",
            "baseline-shift",
            "font-variant",
            "font-variant-caps");
    private static final Pattern NO_EFFECT =
            Pattern.compile("|none.*|normal|baseline|ltr|lr|lr-tb|horizontal-tb|0(\\.0*+)?[a-z%]*+");
    private static final Set<String> MISSING_INPUTS =
            Set.of("BackgroundImage", "BackgroundAlpha", "FillPaint", "StrokePaint");
    private static final Set<String> GENERIC_FONTS = Set.of("", "serif", "sans-serif", "monospace");

    /** JSVG lays characters out one by one from left to right, which is correct only for these scripts. */
    private static final Set<UnicodeScript> SIMPLE_SCRIPTS = EnumSet.of(
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED,
            UnicodeScript.UNKNOWN,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.BOPOMOFO,
            UnicodeScript.HANGUL);

    private final SvgWarnings warnings;
    private final Map<SvgElement, List<String>> ignoredDeclarations;
    private final Set<SvgElement> checked = new HashSet<>();

    SvgFeatureCheck(SvgWarnings warnings, Map<SvgElement, List<String>> ignoredDeclarations) {
        this.warnings = warnings;
        this.ignoredDeclarations = ignoredDeclarations;
    }

    static boolean reports(String property) {
        return EFFECTS.contains(property) || ANIMATION_PROPERTIES.contains(property) || TEXT_EFFECTS.contains(property);
    }

    static boolean isAnimation(SvgElement element) {
        return ANIMATIONS.contains(element.name);
    }

    /** @param inherited gives a property's value where the element is drawn */
    void check(SvgElement element, UnaryOperator<String> inherited) {
        if (!checked.add(element)) {
            return;
        } else if (element.is(SvgElement.TEXT_RUN)) {
            checkText(element, inherited);
            return;
        } else if (isAnimation(element)
                || ANIMATION_PROPERTIES.stream().anyMatch(each -> hasEffect(element.get(each)))) {
            warnings.notDrawn(element, "animation", "export its frames, and list them as the sprite");
        } else if (element.is("foreignObject") || element.is("flowRoot")) {
            warnings.notDrawn(
                    element, "<" + element.name + ">", "convert its text to outlines, or export the picture as PNG");
        } else if (!DRAWN_ELEMENTS.contains(element.name) && !SvgRewriter.SHAPES.contains(element.name)) {
            warnings.notDrawn(element, "<" + element.name + ">", SvgWarnings.TO_PNG);
        }
        for (String property : new TreeSet<>(element.attributes.keySet())) {
            String value = element.get(property);
            // On text, the rotate attribute rotates each letter, and JSVG supports that.
            boolean turnsLetters = property.equals("rotate") && (element.is("text") || element.is("tspan"));
            if (EFFECTS.contains(property) && hasEffect(value) && !turnsLetters && !element.is("feDisplacementMap")) {
                warnings.notDrawn(element, PlainText.quote(property + ": " + value), SvgWarnings.TO_PNG);
            } else if ((property.equals("in") || property.equals("in2")) && MISSING_INPUTS.contains(value)) {
                warnings.notDrawn(element, "the filter input " + value, SvgWarnings.TO_PNG);
            }
        }
        for (String declaration : ignoredDeclarations.getOrDefault(element, List.of())) {
            warnings.notDrawn(
                    element, PlainText.quote(declaration), "give a plain value, or export the picture as PNG");
        }
    }

    private void checkText(SvgElement run, UnaryOperator<String> inherited) {
        if (run.text.replace('\u00a0', ' ').isBlank()) {
            return;
        }
        String families = inherited.apply("font-family");
        String font = CssText.unquoted(
                families.substring(0, CssText.find(families, 0, ",")).strip());
        if (!GENERIC_FONTS.contains(font.toLowerCase(Locale.ROOT))) {
            warnings.add(
                    ProblemCode.SVG_FONT,
                    run,
                    "has text in the font " + PlainText.quote(font)
                            + ", which is replaced on a machine where it is not installed, even if it is embedded",
                    SvgWarnings.TO_OUTLINES);
        }
        UndrawableCharacters.in(run.text)
                .ifPresent(characters -> warnings.add(
                        ProblemCode.UNDRAWABLE_CHARACTER,
                        run,
                        "has text with " + characters + ", which the game cannot draw",
                        "use shapes or an embedded image"));
        run.text
                .codePoints()
                .mapToObj(UnicodeScript::of)
                .filter(script -> !SIMPLE_SCRIPTS.contains(script))
                .findFirst()
                .ifPresent(script -> warnings.notDrawn(
                        run, "the joining or direction of " + script + " text", SvgWarnings.TO_OUTLINES));
        for (String property : new TreeSet<>(TEXT_EFFECTS)) {
            String value = inherited.apply(property);
            if (hasEffect(value)) {
                warnings.notDrawn(run, PlainText.quote(property + ": " + value), SvgWarnings.TO_OUTLINES);
            }
        }
    }

    private static boolean hasEffect(String value) {
        return !NO_EFFECT.matcher(value).matches();
    }
}
