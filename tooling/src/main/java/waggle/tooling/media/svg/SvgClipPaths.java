package waggle.tooling.media.svg;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import waggle.levels.format.ProblemCode;

/**
 * Turns a clip path into a mask where JSVG would draw it wrongly. JSVG joins a clip path's shapes into one outline, and
 * ignores its transform, its clip rule and any clip on the clip path itself.
 */
final class SvgClipPaths {
    private static final Map<String, String> OPAQUE_FILL =
            Map.of("fill", "#fff", "fill-opacity", "1", "opacity", "1", "stroke", "none");

    private SvgClipPaths() {}

    static void rewrite(List<SvgElement> elements, Map<String, SvgElement> byId, SvgWarnings warnings) {
        Map<String, List<SvgElement>> usersById = elements.stream()
                .filter(element -> element.hasUrl("clip-path"))
                .collect(Collectors.groupingBy(element -> SvgElement.referencedId(element.get("clip-path"))));
        for (SvgElement clip : elements) {
            List<SvgElement> users = usersById.get(clip.get("id"));
            if (!clip.is("clipPath") || users == null || byId.get(clip.get("id")) != clip) {
                continue;
            }
            boolean needsMask = clip.children.size() > 1 || isClipped(clip) || clip.attributes.containsKey("transform");
            boolean canBeMask = users.stream().noneMatch(user -> user.hasUrl("mask"));
            for (SvgElement child : clip.children) {
                SvgElement shape = byId.getOrDefault(SvgElement.referencedId(child.get("href")), child);
                boolean evenOdd = shape.get("clip-rule").equals("evenodd")
                        || child.inherited("clip-rule").equals("evenodd");
                child.attributes.put("fill-rule", evenOdd ? "evenodd" : "nonzero");
                // A group inside a clip path is a text element that SvgTextLines has split into lines.
                needsMask |= evenOdd || isClipped(child) || shape.is("g");
                canBeMask &= shape == child || !shape.get("fill").equals("none");
            }
            if (needsMask && canBeMask) {
                toMask(clip, users);
            } else if (needsMask) {
                warnings.add(
                        ProblemCode.SVG_UNSUPPORTED_FEATURE,
                        clip,
                        "has a compound clip path that the game may draw wrongly",
                        "merge it into one path, or export the picture as PNG");
            }
        }
    }

    private static boolean isClipped(SvgElement element) {
        return element.hasUrl("clip-path") || element.attributes.containsKey("mask");
    }

    private static void toMask(SvgElement clip, List<SvgElement> users) {
        var content = new SvgElement("g", Map.of(), clip.line);
        for (SvgElement child : clip.children) {
            child.attributes.putAll(OPAQUE_FILL);
            content.children.add(child);
        }
        // The clip path's own transform and clip move to an inner group, because JSVG ignores them on a mask too.
        for (String property : List.of("transform", "clip-path", "mask")) {
            String value = clip.attributes.remove(property);
            if (value != null) {
                content.attributes.put(property, value);
            }
        }
        clip.name = "mask";
        clip.children.clear();
        clip.children.add(content);
        clip.attributes.putAll(SvgLayers.UNBOUNDED);
        clip.attributes.putAll(Map.of("mask-type", "alpha", "maskUnits", "userSpaceOnUse"));
        clip.attributes.put("maskContentUnits", clip.attributes.getOrDefault("clipPathUnits", "userSpaceOnUse"));
        for (SvgElement user : users) {
            // If the user is itself a clip path that became a mask, its clip-path attribute has moved to its inner
            // group.
            SvgElement clipped = user.attributes.containsKey("clip-path") ? user : user.children.get(0);
            clipped.attributes.put("mask", clipped.get("clip-path"));
            clipped.attributes.remove("clip-path");
        }
    }
}
