package waggle.tooling.media.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Loads a prepared SVG into JSVG, either as the whole picture or as a pattern's tile with everything that it refers to.
 */
final class SvgDocuments {
    /** JSVG's limits are set above ours, because ours report a cause and do not count elements that are never drawn. */
    private static final DocumentLimits LIMITS = new DocumentLimits(256, 128, Integer.MAX_VALUE);

    /**
     * This reference keeps the logger alive. The logging system forgets the level of a logger that is garbage
     * collected.
     */
    private static final Logger JSVG_LOG = Logger.getLogger("com.github.weisj.jsvg");

    private static final int MAX_TILE_CHARACTERS = 16 << 20;
    private static final int CHARACTERS_FOR_A_DOCUMENT = 2_000;

    private final SvgBudget tileCharacters =
            new SvgBudget(MAX_TILE_CHARACTERS, "its patterns have too many different tiles");
    private final Map<String, SvgElement> byId;
    private final SvgImages images;
    private final Map<String, SvgPatternPaint> patterns = new HashMap<>();

    /** Patterns are painted by {@link SvgPatternPaint}, not by JSVG. */
    SvgDocuments(Map<String, SvgElement> byId, SvgImages images) {
        this.byId = byId;
        this.images = images;
        byId.forEach((id, element) -> {
            if (element.is("pattern")) {
                patterns.put(id, new SvgPatternPaint(element, byId, this));
            }
        });
    }

    SVGDocument picture(SvgElement root) {
        for (SvgElement element : root.descendants()) {
            if (element.is("pattern")) {
                // The pattern is hidden from JSVG as a defs element, because other elements may still refer to its
                // children.
                element.name = "defs";
                element.attributes.remove("id");
            }
        }
        return load(xml(root), patterns.keySet());
    }

    SVGDocument tile(SvgElement root) {
        var definitions = new SvgElement("defs", Map.of(), root.line);
        Set<String> ids = new HashSet<>();
        for (Deque<SvgElement> unread = new ArrayDeque<>(List.of(root)); !unread.isEmpty(); ) {
            for (SvgElement element : unread.pop().descendants()) {
                tileCharacters.spend(element.name.length() + element.text.length());
                element.attributes.forEach((name, value) -> {
                    tileCharacters.spend(name.length() + value.length());
                    String id = name.equals("href") || value.startsWith("url(") ? SvgElement.referencedId(value) : "";
                    SvgElement target = byId.get(id);
                    if (target != null && ids.add(id) && !patterns.containsKey(id)) {
                        definitions.children.add(target);
                        unread.push(target);
                    }
                });
            }
        }
        tileCharacters.spend(CHARACTERS_FOR_A_DOCUMENT);
        root.children.add(definitions);
        ids.retainAll(patterns.keySet());
        return load(xml(root), ids);
    }

    private static byte[] xml(SvgElement root) {
        var xml = new StringBuilder();
        root.writeTo(xml);
        return xml.toString().getBytes(StandardCharsets.UTF_8);
    }

    private SVGDocument load(byte[] xml, Set<String> patternIds) {
        // JSVG would print stack traces for a file that we report in one line.
        JSVG_LOG.setLevel(Level.OFF);
        LoaderContext context = LoaderContext.builder()
                .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                .resourceLoader((document, address) -> images.resource(address))
                .preProcessor(root -> patternIds.forEach(
                        id -> root.document().registerNamedElement(id, Objects.requireNonNull(patterns.get(id)))))
                .documentLimits(LIMITS)
                .build();
        SVGDocument document = new SVGLoader().load(new ByteArrayInputStream(xml), null, context);
        if (document == null) {
            throw new SvgLimitException("its references or values cannot be resolved");
        }
        return document;
    }
}
