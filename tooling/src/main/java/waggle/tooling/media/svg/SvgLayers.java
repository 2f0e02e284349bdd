package waggle.tooling.media.svg;

import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.format.ProblemCode;

/**
 * Makes opacity and masks apply to an element as a whole. JSVG applies them to each fill and stroke separately, so the
 * lower ones show through. An added filter makes JSVG paint them into one layer first.
 */
final class SvgLayers {
    private static final int MAX_LAYERS = 500;

    /** The region of a mask or filter that covers everything. */
    static final Map<String, String> UNBOUNDED = Map.of("x", "-1e6", "y", "-1e6", "width", "2e6", "height", "2e6");

    private SvgLayers() {}

    static void rewrite(SvgElement root, Map<String, SvgElement> byId, SvgWarnings warnings) {
        List<SvgElement> layers =
                root.descendants().stream().filter(SvgLayers::needsLayer).toList();
        if (layers.size() > MAX_LAYERS) {
            warnings.add(
                    ProblemCode.SVG_UNSUPPORTED_FEATURE,
                    layers.get(0),
                    "has more than " + MAX_LAYERS
                            + " faded or masked groups, so their parts will show through each other",
                    "export the picture as PNG");
            return;
        }
        for (SvgElement layer : layers) {
            if (layer.hasUrl("filter")) {
                moveIntoGroup(layer);
            }
            boolean overhangs = layer.descendants().stream().anyMatch(SvgLayers::mayPaintOutsideItsBounds);
            SvgElement filter = filter("waggle-layer-" + byId.size(), opacity(layer), overhangs, layer.line);
            byId.put(filter.get("id"), filter);
            root.children.add(filter);
            layer.attributes.remove("opacity");
            layer.attributes.put("filter", "url(#" + filter.get("id") + ")");
        }
    }

    private static boolean needsLayer(SvgElement element) {
        if (!SvgRewriter.SHAPES.contains(element.name)
                && !List.of("g", "use", "text", "image").contains(element.name)) {
            return false;
        }
        return element.hasUrl("filter")
                ? opacity(element) < 1
                : (opacity(element) < 1 || element.hasUrl("mask")) && paintsTwice(element);
    }

    private static boolean paintsTwice(SvgElement element) {
        return element.is("g")
                ? element.children.size() > 1 || element.children.stream().anyMatch(SvgLayers::paintsTwice)
                : mayPaintOutsideItsBounds(element)
                        || (!List.of("", "none").contains(element.inherited("stroke"))
                                && !element.inherited("fill").equals("none"));
    }

    private static boolean mayPaintOutsideItsBounds(SvgElement element) {
        return element.is("use")
                || element.hasUrl("filter")
                || SvgRewriter.MARKERS.stream().anyMatch(element::hasUrl);
    }

    /**
     * Wraps an element in a group. The original object becomes the group, so that references to it include the opacity.
     */
    private static void moveIntoGroup(SvgElement element) {
        var inner = new SvgElement(element.name, element.attributes, element.line);
        inner.children.addAll(element.children);
        inner.attributes.keySet().removeAll(Set.of("id", "opacity"));
        element.attributes.keySet().retainAll(Set.of("id", "opacity"));
        element.name = "g";
        element.children.clear();
        element.children.add(inner);
    }

    private static SvgElement filter(String id, double opacity, boolean overhangs, int line) {
        var filter = new SvgElement("filter", UNBOUNDED, line);
        filter.attributes.putAll(
                Map.of("id", id, "filterUnits", "userSpaceOnUse", "color-interpolation-filters", "sRGB"));
        filter.add(new SvgElement(
                "feColorMatrix", Map.of("values", "1 0 0 0 0 0 1 0 0 0 0 0 1 0 0 0 0 0 " + opacity + " 0"), line));
        if (overhangs) {
            // This step changes no pixel, but it makes JSVG size the layer to the picture and not to the shapes.
            filter.add(new SvgElement("feComponentTransfer", Map.of(), line));
        }
        return filter;
    }

    private static double opacity(SvgElement element) {
        String text = element.get("opacity");
        double[] number = SvgSize.numbers(text);
        return number.length == 0 ? 1 : Math.max(0, Math.min(1, number[0] / (text.endsWith("%") ? 100 : 1)));
    }
}
