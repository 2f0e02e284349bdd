package waggle.tooling.pack.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import waggle.levels.format.MachineJson;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.JsonExtras;

/** Reads a manifest, and accepts it only if its names are safe and its counts and sizes within the limits. */
public final class ManifestReader {
    private static final Set<String> TEXT_KEYS =
            Set.of("id", "name", "version", "author", "description", "license", "fingerprint");
    private static final Pattern ENTRY_NAME =
            Pattern.compile("(?:levels|assets)/[^./\\\\\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*");

    private final String file;
    private final JsonParser parser;
    private final Map<String, String> texts = new HashMap<>();
    private final List<String> levels = new ArrayList<>();
    private final List<String> sources = new ArrayList<>();
    private final Map<String, Manifest.FileChecksum> files = new LinkedHashMap<>();
    private long unpackedBytes;
    private String cover = "";
    private boolean allLevelsOpen;

    /** A manifest as it was read, with the fingerprint that it states and the one that its bytes give. */
    public record ParsedManifest(Manifest manifest, String statedFingerprint, String fingerprint) {}

    private ManifestReader(String file, JsonParser parser, long manifestSize) {
        this.file = file;
        this.parser = parser;
        unpackedBytes = manifestSize;
    }

    /** Reads from {@code in}; {@code file} is the file name used in problems. */
    public static ParsedManifest read(InputStream in, String file) throws IOException {
        byte[] bytes = in.readNBytes(PackLimits.MANIFEST_BYTES + 1);
        if (bytes.length > PackLimits.MANIFEST_BYTES) {
            throw new PackException(Problem.error(
                    ProblemCode.PACK_TOO_LARGE, file, "the pack has " + PackLimits.MANIFEST_TOO_LARGE_MESSAGE));
        }
        try (JsonParser parser = MachineJson.parser(bytes)) {
            ManifestReader reader = new ManifestReader(file, parser, bytes.length);
            Manifest manifest = reader.manifest();
            return new ParsedManifest(manifest, reader.text("fingerprint"), Manifest.fingerprintOf(bytes));
        } catch (JsonProcessingException e) {
            throw new PackException(Problem.error(
                    ProblemCode.INVALID_MANIFEST, file, "damaged: it is not the JSON that the packer writes"));
        }
    }

    private Manifest manifest() throws IOException {
        next(JsonToken.START_OBJECT, "the manifest");
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            member(key);
        }
        for (String key : List.of("id", "version")) {
            Optional<String> nameError = PackInfo.nameError(text(key));
            require(
                    ProblemCode.INVALID_PACK_NAME,
                    nameError.isEmpty(),
                    PlainText.quote(key) + " " + nameError.orElse(""));
        }
        require(ProblemCode.PACK_HAS_NO_LEVELS, !levels.isEmpty(), "the pack has no levels");
        require(
                ProblemCode.INVALID_MANIFEST,
                sources.size() == levels.size() && new HashSet<>(sources).size() == levels.size(),
                "\"sources\" must name each level once");
        for (String level : levels) {
            if (!level.startsWith(Manifest.LEVELS) || !files.containsKey(level)) {
                throw error(
                        ProblemCode.INVALID_MANIFEST,
                        "the level " + PlainText.quote(level) + " is not among the pack's files");
            }
        }
        PackInfo info = new PackInfo(
                text("id"),
                text("name"),
                text("version"),
                text("author"),
                text("description"),
                text("license"),
                cover.startsWith(Manifest.ASSETS) && files.containsKey(cover) ? cover : null,
                allLevelsOpen,
                levels,
                JsonExtras.NONE);
        return new Manifest(info, levels, sources, files);
    }

    private void member(String key) throws IOException {
        if (TEXT_KEYS.contains(key)) {
            next(JsonToken.VALUE_STRING, key);
            require(
                    ProblemCode.DUPLICATE_KEY,
                    texts.put(key, parser.getText()) == null,
                    "the key " + PlainText.quote(key) + " is repeated");
            return;
        }
        switch (key) {
            case "format" -> {
                next(JsonToken.VALUE_NUMBER_INT, key);
                require(
                        ProblemCode.NEWER_FORMAT,
                        parser.getLongValue() <= Manifest.FORMAT,
                        "format " + parser.getText() + " is newer than this Waggle. Update Waggle to use the pack");
            }
            case "levels" -> list(key, levels);
            case "sources" -> list(key, sources);
            case "files" -> {
                next(JsonToken.START_OBJECT, key);
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    file(name);
                }
            }
            default -> {
                // An older packer copied cover and allLevelsOpen as unknown keys, with any value, so every value is
                // accepted here.
                JsonToken value = parser.nextToken();
                cover = key.equals("cover") && value == JsonToken.VALUE_STRING ? parser.getText() : cover;
                allLevelsOpen |= key.equals("allLevelsOpen") && value == JsonToken.VALUE_TRUE;
                parser.skipChildren();
            }
        }
    }

    private void list(String key, List<String> items) throws IOException {
        next(JsonToken.START_ARRAY, key);
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
            items.add(parser.getText());
            checkLimits(items.size());
        }
        require(
                ProblemCode.INVALID_MANIFEST,
                parser.currentToken() == JsonToken.END_ARRAY,
                PlainText.quote(key) + " must hold only text");
    }

    private void file(String name) throws IOException {
        if (!ENTRY_NAME.matcher(name).matches()) {
            throw error(
                    ProblemCode.UNSAFE_ENTRY_NAME,
                    "the entry " + PlainText.quote(name) + " is not a plain name in levels/ or assets/");
        }
        next(JsonToken.START_OBJECT, name);
        String sha256 = "";
        long size = -1;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            sha256 = key.equals("sha256") ? parser.getText() : sha256;
            size = key.equals("size") ? parser.getLongValue() : size;
            parser.skipChildren();
        }
        if (size < 0 || files.put(name, new Manifest.FileChecksum(sha256, size)) != null) {
            throw error(
                    ProblemCode.INVALID_MANIFEST,
                    "the entry " + PlainText.quote(name) + " is repeated, or has no size");
        }
        unpackedBytes += Math.min(size, PackLimits.BYTES);
        checkLimits(files.size());
    }

    private void checkLimits(int listed) throws PackException {
        Optional<String> excess = PackLimits.exceededLimit(listed + 1L, unpackedBytes);
        require(ProblemCode.PACK_TOO_LARGE, excess.isEmpty(), excess.orElse(""));
    }

    private String text(String key) {
        return texts.getOrDefault(key, "");
    }

    private void next(JsonToken expected, String what) throws IOException {
        if (parser.nextToken() != expected) {
            throw error(
                    ProblemCode.INVALID_MANIFEST, "damaged: " + PlainText.quote(what) + " has the wrong kind of value");
        }
    }

    private void require(ProblemCode code, boolean condition, String message) throws PackException {
        if (!condition) {
            throw error(code, message);
        }
    }

    private PackException error(ProblemCode code, String message) {
        return new PackException(Problem.error(code, file, message));
    }
}
