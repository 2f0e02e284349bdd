package waggle.tooling.media.svg;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetWarning;

/**
 * Collects warnings about an SVG's unsupported features. Each feature is reported once, with the line of its first use.
 */
final class SvgWarnings {
    static final String TO_PNG = "remove it, or export the picture as PNG";
    static final String TO_OUTLINES = "convert the text to outlines";

    private static final int MAX_WARNINGS = 20;

    private final Map<String, AssetWarning> byFeature = new LinkedHashMap<>();

    void notDrawn(SvgElement where, String feature, String remedy) {
        add(ProblemCode.SVG_UNSUPPORTED_FEATURE, where, "uses " + feature + ", which the game does not draw", remedy);
    }

    void add(ProblemCode code, SvgElement where, String fault, String remedy) {
        if (byFeature.size() < MAX_WARNINGS) {
            byFeature.computeIfAbsent(
                    fault, key -> new AssetWarning(code, fault + " (line " + where.line + "); " + remedy));
        }
    }

    List<AssetWarning> list() {
        return List.copyOf(byFeature.values());
    }
}
