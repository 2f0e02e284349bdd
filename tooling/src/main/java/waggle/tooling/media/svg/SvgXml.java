package waggle.tooling.media.svg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/** Runs the XML parser so that it reads only the given bytes, and limits the expansion of entities. */
final class SvgXml {
    private static final int MAX_EXPANSIONS = 200_000;

    private SvgXml() {}

    static void parse(byte[] bytes, DefaultHandler2 handler) throws AssetException {
        try {
            parser(handler).parse(new ByteArrayInputStream(bytes), handler);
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

    /** A SAX handler can throw only a SAXException, so the cause is wrapped in one. */
    static SAXException invalid(ProblemCode code, String reason) {
        return new SAXException(new AssetException(code, reason));
    }

    private static SAXParser parser(DefaultHandler2 handler) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
            // The default limits differ between JDKs, and every JDK must accept the same packs.
            parser.setProperty("jdk.xml.entityExpansionLimit", MAX_EXPANSIONS);
            parser.setProperty("jdk.xml.entityReplacementLimit", SvgValidator.MAX_BYTES);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", SvgValidator.MAX_BYTES);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", SvgValidator.MAX_BYTES);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's own XML parser has these features", e);
        }
    }
}
