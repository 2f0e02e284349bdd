package waggle.tooling.media.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import waggle.levels.format.ProblemCode;

/**
 * Splits a text element with centred or right-aligned lines into one element for each line, because JSVG aligns a whole
 * text element as one block.
 */
final class SvgTextLines {
    private static final List<String> POSITIONS = List.of("x", "y", "dx", "dy");

    private SvgTextLines() {}

    static void split(SvgElement text, SvgWarnings warnings) {
        List<SvgElement> starts =
                text.descendants().stream().filter(SvgTextLines::startsLine).toList();
        if (starts.stream().noneMatch(SvgTextLines::isAligned) && (starts.isEmpty() || !isAligned(text))) {
            return;
        }
        List<SvgElement> lines = lines(text);
        if (lines.stream().anyMatch(line -> line.get("y").equals("NaN"))
                || starts.stream().anyMatch(start -> start.parent() != text)) {
            warnings.add(
                    ProblemCode.SVG_UNSUPPORTED_FEATURE,
                    text,
                    "has centred or right-aligned lines that the game may place wrongly",
                    SvgWarnings.TO_OUTLINES);
            return;
        }
        text.name = "g";
        text.attributes.keySet().removeAll(POSITIONS);
        text.children.clear();
        text.children.addAll(lines);
    }

    private static List<SvgElement> lines(SvgElement text) {
        var line = new SvgElement("text", Map.of(), text.line);
        for (String position : POSITIONS) {
            line.attributes.compute(position, (key, none) -> text.attributes.get(key));
        }
        List<SvgElement> lines = new ArrayList<>(List.of(line));
        double baseline = baselineAfter(text, 0);
        for (SvgElement child : text.children) {
            if (startsLine(child)) {
                line = new SvgElement("text", Map.of("x", child.get("x"), "y", String.valueOf(baseline)), child.line);
                line.attributes.put("text-anchor", isAligned(child) ? child.inherited("text-anchor") : "start");
                lines.add(line);
            }
            line.children.add(child);
            for (SvgElement part : child.descendants()) {
                baseline = baselineAfter(part, baseline);
            }
        }
        return lines;
    }

    /**
     * Returns the baseline after this part of a text. It is NaN if the part's position is a percentage or is given for
     * each letter.
     */
    private static double baselineAfter(SvgElement part, double before) {
        double fontSize = fontSize(part);
        double y = part.get("y").isEmpty() ? before : SvgSize.length(part.get("y"), Double.NaN, fontSize);
        return part.get("dy").isEmpty() ? y : y + SvgSize.length(part.get("dy"), Double.NaN, fontSize);
    }

    private static double fontSize(SvgElement element) {
        SvgElement parent = element.parent();
        double outer = parent == null ? SvgSize.DEFAULT_FONT_SIZE : fontSize(parent);
        return element.get("font-size").isEmpty() ? outer : SvgSize.length(element.get("font-size"), outer, outer);
    }

    private static boolean startsLine(SvgElement element) {
        return element.is("tspan") && !element.get("x").isEmpty();
    }

    private static boolean isAligned(SvgElement element) {
        return List.of("middle", "end").contains(element.inherited("text-anchor"));
    }
}
