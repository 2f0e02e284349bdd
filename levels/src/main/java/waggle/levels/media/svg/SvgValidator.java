package waggle.levels.media.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import waggle.levels.format.ProblemCode;
import waggle.levels.media.AssetException;
import waggle.levels.media.image.ImageHeaders;

/** Accepts an SVG only if it is self-contained, so that drawing it can read no file and fetch nothing. */
final class SvgValidator extends DefaultHandler2 {
    private static final int MAX_BYTES = 8 << 20;
    // Under the 100 that newer JDKs allow, so that every JDK accepts the same packs.
    private static final int MAX_DEPTH = 64;
    private static final int MAX_SHOWN_URL_LENGTH = 80;
    private static final Set<String> ACTIVE_ELEMENTS = Set.of("script", "foreignObject");
    private static final Set<String> URL_ATTRIBUTES = Set.of("href", "src", "base");
    private static final Pattern CSS_URL =
            Pattern.compile("(?:url\\(|@import)[\\s'\"]*+([^)'\"]*+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATA_URL = Pattern.compile("data:image/(png|jpe?g);base64,");
    private static final Pattern LENGTH =
            Pattern.compile("\\s*+(\\+?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE]\\+?\\d++)?)\\s*+(\\w*+)\\s*+");
    private static final Map<String, Double> PIXELS_PER_UNIT =
            Map.of("", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);

    private final StringBuilder styleSheet = new StringBuilder();
    private int depth;
    private int openStyles;

    private SvgValidator() {}

    /** Returns the bytes that it checked. */
    static byte[] check(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new AssetException(
                    ProblemCode.SVG_TOO_LARGE, "is larger than " + (MAX_BYTES >> 20) + " MB, the limit for an SVG");
        }
        try {
            SvgValidator handler = new SvgValidator();
            parser(handler).parse(new ByteArrayInputStream(bytes), handler);
            return bytes;
        } catch (SAXParseException e) {
            throw new AssetException(
                    ProblemCode.SVG_MALFORMED,
                    "is not a well-formed SVG: line " + e.getLineNumber() + ": " + e.getMessage());
        } catch (SAXException e) {
            throw e.getException() instanceof AssetException cause
                    ? cause
                    : new AssetException(ProblemCode.SVG_MALFORMED, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new AssetException(ProblemCode.SVG_MALFORMED, "is not a well-formed SVG: " + e.getMessage());
        }
    }

    private static SAXParser parser(SvgValidator handler) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's own XML parser has these features", e);
        }
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        throw invalid(ProblemCode.SVG_ENTITY, "declares the XML entity " + name + "; save it as a plain SVG");
    }

    @Override
    public void externalEntityDecl(String name, String publicId, String url) throws SAXException {
        throw externalReference(url);
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        if (target.equals("xml-stylesheet")) {
            throw externalReference(data);
        }
    }

    @Override
    public void startElement(String namespace, String name, String fullName, Attributes attributes)
            throws SAXException {
        if (depth == 0) {
            checkRoot(name, attributes);
        }
        if (++depth > MAX_DEPTH) {
            throw invalid(ProblemCode.SVG_TOO_DEEP, "nests more than " + MAX_DEPTH + " elements");
        } else if (ACTIVE_ELEMENTS.contains(name)) {
            throw invalid(ProblemCode.SVG_ACTIVE_CONTENT, "holds a <" + name + ">, which a picture must not");
        }
        if (String.valueOf(attributes.getValue("attributeName")).endsWith("href")) {
            throw externalReference("an address that an animation sets");
        }
        openStyles += name.equalsIgnoreCase("style") ? 1 : 0;
        for (int i = 0; i < attributes.getLength(); i++) {
            if (URL_ATTRIBUTES.contains(attributes.getLocalName(i).toLowerCase(Locale.ROOT))) {
                checkUrl(attributes.getValue(i).strip());
            } else if (attributes.getURI(i).isEmpty()) {
                checkStyle(attributes.getValue(i));
            }
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (openStyles > 0) {
            styleSheet.append(text, start, length);
        }
    }

    @Override
    public void endElement(String namespace, String name, String fullName) throws SAXException {
        openStyles -= name.equalsIgnoreCase("style") ? 1 : 0;
        if (--depth == 0) {
            checkStyle(styleSheet);
        }
    }

    private static void checkRoot(String name, Attributes attributes) throws SAXException {
        if (!name.equals("svg")) {
            throw invalid(ProblemCode.ASSET_CONTENT_MISMATCH, "is not an SVG: it holds a <" + name + ">");
        }
        try {
            ImageHeaders.checkSize(pixels(attributes.getValue("width")), pixels(attributes.getValue("height")));
        } catch (AssetException e) {
            throw invalid(e.code(), e.reason());
        }
    }

    /** A missing or relative length takes whatever size the picture is drawn at, and counts as 1. */
    private static long pixels(@Nullable String length) {
        Matcher matcher = LENGTH.matcher(length == null ? "" : length);
        Double unit = matcher.matches() ? PIXELS_PER_UNIT.get(matcher.group(2)) : null;
        return unit == null ? 1 : (long) Math.ceil(Double.parseDouble(matcher.group(1)) * unit);
    }

    private static void checkStyle(CharSequence css) throws SAXException {
        for (Matcher url = CSS_URL.matcher(css); url.find(); ) {
            checkUrl(url.group(1));
        }
    }

    private static void checkUrl(String url) throws SAXException {
        Matcher embedded = DATA_URL.matcher(url);
        if (embedded.lookingAt()) {
            try {
                byte[] image = Base64.getMimeDecoder().decode(url.substring(embedded.end()));
                ImageHeaders.check(new ByteArrayInputStream(image));
            } catch (IOException | IllegalArgumentException e) {
                throw invalid(
                        ProblemCode.SVG_INVALID_EMBEDDED_IMAGE,
                        "embeds an image that cannot be used: " + e.getMessage());
            }
        } else if (!url.isEmpty() && !url.startsWith("#")) {
            throw externalReference(url);
        }
    }

    /** A SAX handler can throw only a SAXException, so the cause is wrapped in one. */
    private static SAXException invalid(ProblemCode code, String reason) {
        return new SAXException(new AssetException(code, reason));
    }

    private static SAXException externalReference(String url) {
        String shown = url.length() > MAX_SHOWN_URL_LENGTH ? url.substring(0, MAX_SHOWN_URL_LENGTH) + "..." : url;
        return invalid(
                ProblemCode.SVG_EXTERNAL_REFERENCE,
                "refers to " + shown + "; an SVG may use only its own parts and embedded PNG or JPEG");
    }
}
