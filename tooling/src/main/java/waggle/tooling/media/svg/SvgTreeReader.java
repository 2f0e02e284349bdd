package waggle.tooling.media.svg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.ext.Attributes2;
import org.xml.sax.ext.DefaultHandler2;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/** Reads a validated SVG into a tree of elements, and drops the private elements and attributes of drawing programs. */
final class SvgTreeReader extends DefaultHandler2 {
    private static final int MAX_ELEMENTS = 100_000;
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Set<String> CONTENT_UNUSED = Set.of("foreignObject", "metadata", "title", "desc");
    private static final Set<String> WITH_TEXT = Set.of("style", "text", "tspan", "textPath");

    private final Deque<SvgElement> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable SvgElement root;
    private @Nullable Locator locator;
    private int skippedDepth;
    private int count;

    private SvgTreeReader() {}

    static SvgElement read(byte[] bytes) throws AssetException {
        var reader = new SvgTreeReader();
        SvgXml.parse(bytes, reader);
        if (reader.root == null) {
            throw new AssetException(ProblemCode.SVG_MALFORMED, "is not an SVG: its xmlns is not " + SVG);
        }
        return reader.root;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startElement(String namespace, String name, String fullName, Attributes attributes)
            throws SAXException {
        SvgElement parent = open.peek();
        if (skippedDepth > 0
                || !(namespace.isEmpty() || namespace.equals(SVG))
                || (parent != null && CONTENT_UNUSED.contains(parent.name))) {
            skippedDepth++;
            return;
        }
        if (++count > MAX_ELEMENTS) {
            throw new SAXException(SvgLimitException.refusal("it has more than " + MAX_ELEMENTS + " elements"));
        }
        endText();
        var element = new SvgElement(name, used(attributes), locator == null ? 0 : locator.getLineNumber());
        if (parent == null) {
            root = element;
        } else {
            parent.add(element);
        }
        open.push(element);
    }

    private static Map<String, String> used(Attributes attributes) {
        Map<String, String> used = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getLocalName(i);
            String namespace = attributes.getURI(i);
            // A default from the DTD would be repeated on every element, with no bound on the total.
            if (!((Attributes2) attributes).isSpecified(i)) {
                continue;
            }
            if (namespace.isEmpty()) {
                used.put(name, attributes.getValue(i).strip());
            } else if (namespace.equals(XLINK) && name.equals("href")) {
                used.putIfAbsent(name, attributes.getValue(i).strip());
            } else if (namespace.equals(XMLConstants.XML_NS_URI) && name.equals("space")) {
                used.put("xml:space", attributes.getValue(i));
            }
        }
        return used;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (skippedDepth == 0 && holdsText(open.peek())) {
            text.append(characters, start, length);
        }
    }

    private static boolean holdsText(@Nullable SvgElement element) {
        return element != null
                && (WITH_TEXT.contains(element.name) || (element.is("a") && holdsText(element.parent())));
    }

    @Override
    public void endElement(String namespace, String name, String fullName) {
        if (skippedDepth > 0) {
            skippedDepth--;
        } else {
            endText();
            open.pop();
        }
    }

    private void endText() {
        if (!text.isEmpty()) {
            var run = new SvgElement(SvgElement.TEXT_RUN, Map.of(), open.element().line);
            run.text = text.toString();
            open.element().add(run);
            text.setLength(0);
        }
    }
}
