package waggle.tooling.media.svg;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import waggle.tooling.media.svg.css.CssText;

/** Rewrites what JSVG would draw wrongly, or not at all, into equivalent forms that it draws correctly. */
final class SvgRewriter {
    static final Set<String> SHAPES = Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");
    static final List<String> MARKERS = List.of("marker-start", "marker-mid", "marker-end");

    private static final Set<String> NOT_ALTERNATIVES = Set.of("foreignObject", "title", "desc", "metadata", "style");
    private static final Set<String> TEXTS = Set.of("text", "tspan", "textPath");
    private static final Pattern CLOSED_POINT = Pattern.compile("([Mm](?:[ ,]*+" + CssText.NUMBER + "){2}) *+[Zz]");
    private static final Pattern ENGLISH = Pattern.compile("(^|[ ,])en\\b");

    private final Map<String, SvgElement> byId;

    private SvgRewriter(Map<String, SvgElement> byId) {
        this.byId = byId;
    }

    /** The cascade must have been applied. */
    static void apply(SvgElement root, Map<String, SvgElement> byId, SvgWarnings warnings) {
        root.attributes.putIfAbsent("color", "#000");
        var rewriter = new SvgRewriter(byId);
        List<SvgElement> elements = root.descendants();
        elements.forEach(rewriter::rewrite);
        elements.stream().filter(each -> each.is("text")).forEach(text -> SvgTextLines.split(text, warnings));
        SvgClipPaths.rewrite(elements, byId, warnings);
        elements.stream().filter(each -> each.is("svg")).forEach(SvgRewriter::moveOpacityIntoGroup);
        // JSVG hides everything in a hidden group, but in SVG a child can make itself visible again.
        elements.stream()
                .filter(each -> each.is("g") || each.is("svg"))
                .forEach(g -> g.attributes.remove("visibility"));
        SvgLayers.rewrite(root, byId, warnings);
    }

    /**
     * Wraps the root in another {@code svg} element. JSVG wrongly clips the outermost element to its view box, but
     * correctly clips an inner one to its viewport.
     */
    static SvgElement wrapped(SvgElement root, SvgSize size) {
        String width = String.valueOf(size.width());
        String height = String.valueOf(size.height());
        root.attributes.putAll(Map.of("x", "0", "y", "0", "width", width, "height", height));
        if (SvgSize.ofViewBox(root) == null) {
            root.attributes.remove("viewBox");
        }
        var outer = new SvgElement("svg", Map.of("width", width, "height", height), root.line);
        if (root.get("background-color").startsWith("#")) {
            outer.add(new SvgElement(
                    "rect", Map.of("width", width, "height", height, "fill", root.get("background-color")), root.line));
        }
        outer.add(root);
        return outer;
    }

    private void rewrite(SvgElement element) {
        if (element.is("switch")) {
            chooseAlternative(element);
        } else if (element.is("a")) {
            SvgElement parent = element.parent();
            element.name = parent != null && TEXTS.contains(parent.name) ? "tspan" : "g";
            element.attributes.remove("href");
        } else if (element.is("use")) {
            moveOffsetIntoTransform(element);
        } else if (element.is("path") && List.of("round", "square").contains(element.inherited("stroke-linecap"))) {
            // JSVG draws line caps for a line of zero length, but not for a closed path that is a single point.
            element.attributes.computeIfPresent(
                    "d", (name, path) -> CLOSED_POINT.matcher(path).replaceAll("$1h0"));
        } else if (element.is("marker")) {
            addViewBox(element);
        } else if (element.is(SvgElement.TEXT_RUN)
                && (element.inherited("xml:space").equals("preserve")
                        || element.inherited("white-space").startsWith("pre"))) {
            // JSVG collapses all white space except no-break spaces.
            element.text = element.text.replaceAll("\\s", "\u00a0");
        }
        if (!conditionsHold(element)) {
            element.attributes.put("display", "none");
        }
        element.children.removeIf(child -> child.is("style"));
        element.attributes.remove("transform", "none");
        resolvePaint(element, "fill");
        resolvePaint(element, "stroke");
        for (String color : List.of("stop-color", "flood-color", "lighting-color")) {
            element.attributes.replace(color, "currentcolor", element.inherited("color"));
        }
        if (SHAPES.contains(element.name) || List.of("text", "image", "use").contains(element.name)) {
            inherit(element, "visibility");
        }
        if (List.of("path", "line", "polyline", "polygon").contains(element.name)) {
            MARKERS.forEach(marker -> inherit(element, marker));
        }
    }

    /** JSVG scales a marker with the stroke width only if the marker has a view box. */
    private static void addViewBox(SvgElement marker) {
        double width = SvgSize.absolutePixels(marker.attributes.getOrDefault("markerWidth", "3"));
        double height = SvgSize.absolutePixels(marker.attributes.getOrDefault("markerHeight", "3"));
        if (width > 0 && height > 0) {
            marker.attributes.putIfAbsent("viewBox", "0 0 " + width + " " + height);
        }
    }

    /** JSVG applies an {@code svg} element's opacity to each shape separately, and only a group can become a layer. */
    private static void moveOpacityIntoGroup(SvgElement svg) {
        String opacity = svg.attributes.remove("opacity");
        if (opacity != null) {
            var group = new SvgElement("g", Map.of("opacity", opacity), svg.line);
            group.children.addAll(svg.children);
            svg.children.clear();
            svg.children.add(group);
        }
    }

    /**
     * Picks the child of a {@code switch} to draw. Illustrator and draw.io put a plain fallback after each part that
     * only they or a browser can show.
     */
    private static void chooseAlternative(SvgElement element) {
        element.name = "g";
        element.children.stream()
                .filter(child -> !NOT_ALTERNATIVES.contains(child.name) && conditionsHold(child))
                .findFirst()
                .ifPresent(chosen -> {
                    element.children.clear();
                    element.children.add(chosen);
                });
    }

    private static boolean conditionsHold(SvgElement element) {
        String languages = element.attributes.get("systemLanguage");
        return !element.attributes.containsKey("requiredExtensions")
                && (languages == null || ENGLISH.matcher(languages).find());
    }

    /** JSVG applies a {@code use} element's x and y and its transform in the wrong order. */
    private static void moveOffsetIntoTransform(SvgElement use) {
        if (!use.get("transform").isEmpty() && !use.get("transform").equals("none")) {
            String x = Objects.requireNonNullElse(use.attributes.remove("x"), "0");
            String y = Objects.requireNonNullElse(use.attributes.remove("y"), "0");
            use.attributes.put("transform", use.get("transform") + " translate(" + x + "," + y + ")");
        }
    }

    /** Chooses between {@code url(#id)} and the colour that may follow it. */
    private void resolvePaint(SvgElement element, String property) {
        String paint = element.get(property);
        if (paint.startsWith("url(")) {
            int end = paint.indexOf(')') + 1;
            String fallback = end == paint.length() ? "none" : paint.substring(end);
            element.attributes.put(
                    property, byId.containsKey(SvgElement.referencedId(paint)) ? paint.substring(0, end) : fallback);
        }
    }

    private static void inherit(SvgElement element, String property) {
        String value = element.inherited(property);
        if (!value.isEmpty()) {
            element.attributes.put(property, value);
        }
    }
}
