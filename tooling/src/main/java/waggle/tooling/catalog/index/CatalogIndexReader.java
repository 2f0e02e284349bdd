package waggle.tooling.catalog.index;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import waggle.levels.format.MachineJson;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLimits;

/** Reads an untrusted index.json. A bad entry is left out with a warning, so that it does not hide the good ones. */
public final class CatalogIndexReader {
    private static final Set<String> TEXT_KEYS =
            Set.of("id", "name", "version", "author", "description", "license", "sha256", "url", "preview");
    private static final Pattern SHA_256 = Pattern.compile("\\p{XDigit}{64}");
    private static final int MAX_WARNINGS = 100;

    /**
     * An index whose addresses are absolute. A warning about an entry that was left out has the entry's
     * {@link CatalogEntry#keyOf key} as its object, if the entry had an id.
     */
    public record ParsedIndex(CatalogIndex index, List<Problem> warnings) {}

    private final URI address;
    private final JsonParser parser;
    private final Map<String, CatalogEntry> entries = new LinkedHashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    private CatalogIndexReader(URI address, JsonParser parser) {
        this.address = address;
        this.parser = parser;
    }

    /** {@code address} is where the bytes came from, after any redirect. */
    public static ParsedIndex read(byte[] bytes, URI address) throws CatalogException {
        try (JsonParser parser = MachineJson.parser(bytes)) {
            var reader = new CatalogIndexReader(address, parser);
            return new ParsedIndex(reader.index(), List.copyOf(reader.warnings));
        } catch (IOException e) {
            JsonLocation at = e instanceof JsonProcessingException syntax ? syntax.getLocation() : null;
            throw new CatalogException(Problem.error(
                    ProblemCode.NOT_A_CATALOG,
                    address.toString(),
                    at == null ? SourceLocation.START : SourceLocation.of(at),
                    "not a catalog: it is not JSON, or is cut short"));
        }
    }

    private CatalogIndex index() throws IOException, CatalogException {
        Map<String, String> texts = new HashMap<>();
        boolean hasPacks = false;
        boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
        for (String key = isObject ? parser.nextFieldName() : null; key != null; key = parser.nextFieldName()) {
            JsonToken value = parser.nextToken();
            if (key.equals("format") && value.isNumeric() && parser.getDoubleValue() > CatalogIndex.FORMAT) {
                throw new CatalogException(
                        ProblemCode.NEWER_FORMAT,
                        address,
                        "the catalog's format is newer than this Waggle. Update Waggle to use it");
            } else if (key.equals("packs") && value == JsonToken.START_ARRAY) {
                hasPacks = true;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    addEntry();
                }
            } else {
                keepText(key, texts);
            }
        }
        if (!hasPacks) {
            throw new CatalogException(
                    ProblemCode.NOT_A_CATALOG, address, "not a catalog: it has no list of \"packs\"");
        }
        return new CatalogIndex(
                texts.getOrDefault("name", ""), texts.getOrDefault("description", ""), List.copyOf(entries.values()));
    }

    private void keepText(String key, Map<String, String> texts) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_STRING && TEXT_KEYS.contains(key)) {
            texts.put(key, parser.getText());
        }
        parser.skipChildren();
    }

    private void addEntry() throws IOException {
        SourceLocation start = SourceLocation.of(parser.currentTokenLocation());
        Map<String, String> texts = new HashMap<>();
        long size = 0;
        long levels = 0;
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                long number = parser.nextToken() == JsonToken.VALUE_NUMBER_INT ? (long) parser.getDoubleValue() : 0;
                size = key.equals("size") ? number : size;
                levels = key.equals("levels") ? number : levels;
                keepText(key, texts);
            }
        }
        parser.skipChildren();
        String id = texts.getOrDefault("id", "");
        try {
            entries.merge(
                    CatalogEntry.keyOf(id),
                    entry(key -> texts.getOrDefault(key, ""), size, levels),
                    (first, second) -> VersionOrder.compare(second.version(), first.version()) > 0 ? second : first);
        } catch (CatalogException e) {
            if (warnings.size() < MAX_WARNINGS) {
                String what = id.isEmpty() ? "an entry" : "the pack " + PlainText.quote(id);
                warnings.add(
                        Problem.warning(e.code(), address.toString(), start, what + " is left out: " + e.getMessage())
                                .about(CatalogEntry.keyOf(id)));
            }
        }
    }

    private CatalogEntry entry(UnaryOperator<String> text, long size, long levels) throws CatalogException {
        for (String key : List.of("id", "version")) {
            Optional<String> error = PackInfo.nameError(text.apply(key));
            require(error.isEmpty(), key, error.orElse(""));
        }
        require(size > 0 && size <= PackLimits.ZIP_BYTES, "size", "must be a number of bytes, up to 2 GB");
        require(SHA_256.matcher(text.apply("sha256")).matches(), "sha256", "must be 64 hex digits");
        require(!text.apply("url").isBlank(), "url", "must be the pack's address");
        return new CatalogEntry(
                text.apply("id"),
                text.apply("name"),
                text.apply("version"),
                text.apply("author"),
                text.apply("description"),
                text.apply("license"),
                (int) Math.max(0, Math.min(levels, PackLimits.ENTRIES)),
                size,
                text.apply("sha256").toLowerCase(Locale.ROOT),
                Addresses.entry(address, text.apply("url")).toString(),
                preview(text.apply("preview")));
    }

    /** An invalid preview address is dropped, because a pack is still usable without its picture. */
    private String preview(String reference) {
        try {
            return reference.isBlank()
                    ? ""
                    : Addresses.entry(address, reference).toString();
        } catch (CatalogException e) {
            return "";
        }
    }

    private void require(boolean condition, String key, String message) throws CatalogException {
        if (!condition) {
            throw new CatalogException(
                    ProblemCode.INVALID_CATALOG_ENTRY, address, PlainText.quote(key) + " " + message);
        }
    }
}
