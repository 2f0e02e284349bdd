package waggle.tooling.media.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.image.ImageHeaders;

/** Accepts an SVG only if it is self-contained, so that drawing it can read no file and fetch nothing. */
final class SvgValidator extends DefaultHandler2 {
    static final int MAX_BYTES = 8 << 20;
    // This is below the limit of 100 in newer JDKs, so that every JDK accepts the same packs.
    private static final int MAX_DEPTH = 64;
    private static final int MAX_SHOWN_URL_LENGTH = 80;
    private static final int MAX_ENTITIES = 2_000;
    private static final int MAX_ENTITY_LENGTH = 4_096;
    private static final Set<String> URL_ATTRIBUTES = Set.of("href", "src", "base");
    private static final Pattern CSS_URL =
            Pattern.compile("(?:url\\(|@import)[\\s'\"]*+([^)'\"]*+)", Pattern.CASE_INSENSITIVE);
    // Photoshop writes "img" for "image".
    private static final Pattern DATA_URL = Pattern.compile("data:(?:image|img)/(?:png|jpe?g|gif|webp);base64,");
    private static final Pattern FONT_FACE = Pattern.compile("@font-face\\s*+\\{[^{}]*+}", Pattern.CASE_INSENSITIVE);
    private static final Pattern ENTITY_REFERENCE = Pattern.compile("&(?!#|(?:amp|lt|gt|quot|apos);)");

    private final StringBuilder styleSheet = new StringBuilder();
    private int depth;
    private int openStyles;
    private int openForeignObjects;
    private int entities;

    private SvgValidator() {}

    /** Returns the bytes that it checked. */
    static byte[] check(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new AssetException(
                    ProblemCode.SVG_TOO_LARGE, "is larger than " + (MAX_BYTES >> 20) + " MB, the limit for an SVG");
        }
        SvgXml.parse(bytes, new SvgValidator());
        return bytes;
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
        String fault = null;
        if (++entities > MAX_ENTITIES) {
            fault = "more than " + MAX_ENTITIES + " XML entities";
        } else if (name.startsWith("%") || ENTITY_REFERENCE.matcher(value).find()) {
            fault = "the XML entity " + name + ", which can hold other entities";
        } else if (value.length() > MAX_ENTITY_LENGTH) {
            fault = "the XML entity " + name + ", which is longer than " + MAX_ENTITY_LENGTH + " characters";
        }
        if (fault != null) {
            throw SvgXml.invalid(ProblemCode.SVG_ENTITY, "declares " + fault + "; save it as a plain SVG");
        }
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
            throw SvgXml.invalid(ProblemCode.SVG_TOO_DEEP, "nests more than " + MAX_DEPTH + " elements");
        } else if (name.equals("script")) {
            throw SvgXml.invalid(ProblemCode.SVG_ACTIVE_CONTENT, "holds a <" + name + ">, which a picture must not");
        }
        openForeignObjects += name.equals("foreignObject") ? 1 : 0;
        if (openForeignObjects > 0) {
            // The loader drops everything inside a foreignObject, so that needs no check.
            return;
        }
        if (String.valueOf(attributes.getValue("attributeName")).endsWith("href")) {
            throw externalReference("an address that an animation sets");
        }
        openStyles += name.equalsIgnoreCase("style") ? 1 : 0;
        for (int i = 0; i < attributes.getLength(); i++) {
            String key = attributes.getLocalName(i).toLowerCase(Locale.ROOT);
            if (isUnused(name, key)) {
                continue;
            }
            if (URL_ATTRIBUTES.contains(key)) {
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
        openStyles -= openForeignObjects == 0 && name.equalsIgnoreCase("style") ? 1 : 0;
        openForeignObjects -= name.equals("foreignObject") ? 1 : 0;
        if (--depth == 0) {
            checkStyleSheet(styleSheet);
        }
    }

    /** A link is never followed, and {@code content} is where draw.io keeps its own document. */
    private static boolean isUnused(String element, String attribute) {
        return (element.equals("a") && attribute.equals("href")) || attribute.equals("content");
    }

    private static void checkRoot(String name, Attributes attributes) throws SAXException {
        if (!name.equals("svg")) {
            throw SvgXml.invalid(ProblemCode.ASSET_CONTENT_MISMATCH, "is not an SVG: it holds a <" + name + ">");
        }
        try {
            ImageHeaders.checkSize(pixels(attributes.getValue("width")), pixels(attributes.getValue("height")));
        } catch (AssetException e) {
            throw SvgXml.invalid(e.code(), e.reason());
        }
    }

    /** A missing or relative length takes whatever size the picture is drawn at, and counts as 1. */
    private static long pixels(@Nullable String length) {
        double pixels = SvgSize.absolutePixels(length);
        return pixels >= 0 ? (long) Math.ceil(pixels) : 1;
    }

    /** A font is never loaded, so an embedded one may be of any type. */
    private static void checkStyleSheet(CharSequence css) throws SAXException {
        checkStyle(FONT_FACE
                .matcher(css)
                .replaceAll(face -> Matcher.quoteReplacement(face.group().replace("data:", "#"))));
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
                throw SvgXml.invalid(
                        ProblemCode.SVG_INVALID_EMBEDDED_IMAGE,
                        "embeds an image that cannot be used: " + e.getMessage());
            }
        } else if (!url.isEmpty() && !url.startsWith("#")) {
            throw externalReference(url);
        }
    }

    private static SAXException externalReference(String url) {
        String shown = url.length() > MAX_SHOWN_URL_LENGTH ? PlainText.start(url, MAX_SHOWN_URL_LENGTH) + "..." : url;
        return SvgXml.invalid(
                ProblemCode.SVG_EXTERNAL_REFERENCE,
                "refers to " + shown + "; an SVG may use only its own parts and embedded PNG, JPEG, GIF or WebP");
    }
}
