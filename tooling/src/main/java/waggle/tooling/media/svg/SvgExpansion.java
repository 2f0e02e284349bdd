package waggle.tooling.media.svg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.PlainText;

/**
 * Walks an SVG as drawing will, following every reference, so an element may be visited many times. This bounds the
 * work before JSVG starts, and only the elements that are drawn are checked for unsupported features.
 */
final class SvgExpansion {
    private static final int MAX_VISITS = 100_000;
    private static final int MAX_CHARACTERS = 16 << 20;
    private static final int MAX_DEPTH = 128;
    private static final int GLYPH_COST = 100;

    /**
     * The widest blur allowed, as a multiple of the picture's side. JSVG allocates an image for the blur's whole
     * extent.
     */
    private static final int MAX_REACH = 16;

    private static final Set<String> DRAWN_BY_REFERENCE = Set.of(
            "defs",
            "symbol",
            "clipPath",
            "mask",
            "marker",
            "pattern",
            "filter",
            "linearGradient",
            "radialGradient",
            "meshgradient",
            "solidcolor",
            "solidColor",
            "hatch",
            "title",
            "desc",
            "metadata",
            "view",
            "font",
            "font-face",
            "color-profile");
    private static final Pattern SCALING = Pattern.compile("(matrix|scale[xy]?) *+\\(([^)]*+)\\)");

    /** One element on the path from the root to the element that is being drawn. */
    private record DrawStep(SvgElement element, @Nullable DrawStep outer, boolean inherits, double scale, int depth) {
        String value(String property) {
            return element.attributes.containsKey(property) || outer == null || !inherits
                    ? element.get(property)
                    : outer.value(property);
        }

        boolean isInside(SvgElement other) {
            return element == other || (outer != null && outer.isInside(other));
        }
    }

    private final SvgBudget visits = new SvgBudget(
            MAX_VISITS, "it draws more than " + MAX_VISITS + " elements, with each copy and marker counted");
    private final SvgBudget characters =
            new SvgBudget(MAX_CHARACTERS, "its paths and text are too long, with each copy counted");
    private final Map<String, SvgElement> byId;
    private final SvgFeatureCheck features;
    private final SvgWarnings warnings;

    SvgExpansion(Map<String, SvgElement> byId, SvgFeatureCheck features, SvgWarnings warnings) {
        this.byId = byId;
        this.features = features;
        this.warnings = warnings;
    }

    void run(SvgElement root, SvgSize size) {
        SvgSize box = Objects.requireNonNullElse(SvgSize.ofViewBox(root), size);
        visit(new DrawStep(root, null, false, 1 / box.longestSide(), 0));
    }

    private void enter(DrawStep outer, SvgElement element, boolean inherits) {
        if (outer.depth() >= MAX_DEPTH) {
            throw new SvgLimitException("its groups and references nest more than " + MAX_DEPTH + " deep");
        }
        visit(new DrawStep(element, outer, inherits, outer.scale() * scaling(outer, element), outer.depth() + 1));
    }

    private void visit(DrawStep step) {
        SvgElement element = step.element();
        visits.spend(1);
        characters.spend(element.children.size() + (double) GLYPH_COST * element.text.length());
        element.attributes.values().forEach(value -> characters.spend(1 + value.length()));
        if (element.get("display").equals("none")) {
            return;
        }
        features.check(element, step::value);
        checkReach(step);
        for (String property : List.of("href", "clip-path", "mask", "filter")) {
            follow(step, property, element.get(property));
        }
        if (SvgRewriter.SHAPES.contains(element.name) || element.is(SvgElement.TEXT_RUN)) {
            for (String property : List.of("fill", "stroke", "marker-start", "marker-end")) {
                follow(step, property, step.value(property));
            }
            if (element.hasUrl("marker-mid")) {
                int vertices = SvgSize.numbers(element.get("d") + " " + element.get("points")).length / 2;
                for (int i = 0; i < vertices; i++) {
                    follow(step, "marker-mid", element.get("marker-mid"));
                }
            }
        }
        for (SvgElement child : element.children) {
            if (!DRAWN_BY_REFERENCE.contains(child.name)) {
                enter(step, child, true);
            }
        }
    }

    private void follow(DrawStep step, String property, String value) {
        SvgElement element = step.element();
        if (!value.startsWith(property.equals("href") ? "#" : "url(")) {
            return;
        }
        characters.spend(value.length());
        SvgElement target = byId.get(SvgElement.referencedId(value));
        if (target != null && step.isInside(target) && element.is("use") && property.equals("href")) {
            throw new SvgLimitException("the <use> on line " + element.line + " holds itself without end");
        } else if (target != null && step.isInside(target)) {
            warnings.notDrawn(element, "a reference to itself, " + PlainText.quote(value), "remove it");
            element.attributes.put(property, "none");
        } else if (target != null) {
            enter(step, target, element.is("use") && property.equals("href"));
        }
    }

    private static void checkReach(DrawStep step) {
        SvgElement element = step.element();

        for (double length : SvgSize.numbers(element.get("stdDeviation"))) {
            // A blur extends three standard deviations to each side.
            if (length * step.scale() * 6 > MAX_REACH) {
                throw new SvgLimitException("the blur on line " + element.line + " is more than " + MAX_REACH
                        + " times as large as the picture");
            }
        }
    }

    /** Returns the largest factor by which an element can enlarge its content. */
    private static double scaling(DrawStep outer, SvgElement element) {
        double scale = 1;
        for (Matcher part = SCALING.matcher(element.get("transform")); part.find(); ) {
            scale *= Arrays.stream(SvgSize.numbers(part.group(2)))
                    .limit(4)
                    .map(Math::abs)
                    .max()
                    .orElse(1);
        }
        SvgSize box = SvgSize.ofViewBox(element);
        if (box == null || element.is("pattern")) {
            return scale;
        }
        SvgElement sized = element.is("symbol") ? outer.element() : element;
        double width = SvgSize.absolutePixels(sized.get(element.is("marker") ? "markerWidth" : "width"));
        return scale * (width > 0 ? width : 1 / outer.scale()) / box.width();
    }
}
