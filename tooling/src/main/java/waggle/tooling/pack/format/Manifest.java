package waggle.tooling.pack.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.format.JsonText;
import waggle.levels.format.SchemaReference;
import waggle.levels.io.Sha256;

/**
 * A built pack's table of contents.
 *
 * @param info the fields of pack.json
 * @param levels the levels' entry names, in playing order
 * @param sources the source path of each of those levels
 * @param files every entry but the manifest itself
 */
public record Manifest(PackInfo info, List<String> levels, List<String> sources, Map<String, FileChecksum> files) {
    /** A level in the pack states its own format, which may be newer. */
    static final int FORMAT = 1;

    public static final String NAME = "manifest.json";
    public static final String LEVELS = "levels";
    public static final String ASSETS = "assets";

    /** The number of hex digits of a SHA-256 that an entry's name and a fingerprint contain. */
    public static final int HASH_DIGITS = 16;

    private static final String FINGERPRINT_KEY = ",\"fingerprint\":\"";
    private static final int FINGERPRINT_BYTES = FINGERPRINT_KEY.length() + HASH_DIGITS + "\"}".length();
    private static final Set<String> NOT_COPIED = Set.of(SchemaReference.KEY, "sources", "files", "fingerprint");
    private static final int CHUNK_CHARS = 1 << 16;

    /** An entry's expected hash and size. */
    public record FileChecksum(String sha256, long size) {}

    /** One line of JSON. Its last key is the fingerprint: the start of the SHA-256 of all the bytes before it. */
    public byte[] toBytes() {
        StringBuilder json = new StringBuilder("{\"format\":");
        json.append(FORMAT);
        member(json, "id", JsonText.string(info.id()));
        member(json, "name", JsonText.string(info.title()));
        member(json, "version", JsonText.string(info.version()));
        member(json, "author", JsonText.string(info.author()));
        member(json, "description", JsonText.string(info.description()));
        member(json, "license", JsonText.string(info.license()));
        // These two keys are written only when used, so that other packs keep their fingerprints. An older Waggle
        // ignores both.
        if (info.cover() != null) {
            member(json, "cover", JsonText.string(info.cover()));
        }
        if (info.allLevelsOpen()) {
            member(json, "allLevelsOpen", "true");
        }
        for (Map.Entry<String, String> extra : info.extras().json().entrySet()) {
            if (!NOT_COPIED.contains(extra.getKey())) {
                member(json, extra.getKey(), extra.getValue());
            }
        }
        list(json, "levels", levels);
        list(json, "sources", sources);
        member(json, "files", "{");
        // The bytes are collected in chunks, because whole copies of the largest manifest would fill a small heap.
        List<byte[]> chunks = new ArrayList<>();
        String comma = "";
        for (Map.Entry<String, FileChecksum> file : files.entrySet()) {
            JsonText.string(file.getKey(), json.append(comma));
            json.append(":{\"sha256\":\"").append(file.getValue().sha256());
            json.append("\",\"size\":").append(file.getValue().size()).append('}');
            comma = ",";
            if (json.length() > CHUNK_CHARS) {
                chunks.add(json.toString().getBytes(UTF_8));
                json.setLength(0);
            }
        }
        chunks.add(json.append('}').toString().getBytes(UTF_8));
        return joinWithFingerprint(chunks);
    }

    private static byte[] joinWithFingerprint(List<byte[]> chunks) {
        int length = FINGERPRINT_BYTES;
        for (byte[] chunk : chunks) {
            length += chunk.length;
        }
        ByteBuffer bytes = ByteBuffer.allocate(length);
        for (byte[] chunk : chunks) {
            bytes.put(chunk);
        }
        return bytes.put((FINGERPRINT_KEY + fingerprintOf(bytes.array()) + "\"}").getBytes(UTF_8))
                .array();
    }

    /** The fingerprint that bytes from {@link #toBytes} end with. */
    public static String statedFingerprint(byte[] manifest) {
        return new String(manifest, manifest.length - FINGERPRINT_BYTES + FINGERPRINT_KEY.length(), HASH_DIGITS, UTF_8);
    }

    /** Computes the fingerprint from a manifest's bytes. */
    public static String fingerprintOf(byte[] manifest) {
        MessageDigest digest = Sha256.newDigest();
        digest.update(manifest, 0, Math.max(0, manifest.length - FINGERPRINT_BYTES));
        return Sha256.toHex(digest).substring(0, HASH_DIGITS);
    }

    private static void member(StringBuilder json, String key, String value) {
        json.append(',').append(JsonText.string(key)).append(':').append(value);
    }

    private static void list(StringBuilder json, String key, List<String> items) {
        member(json, key, "[");
        String comma = "";
        for (String item : items) {
            JsonText.string(item, json.append(comma));
            comma = ",";
        }
        json.append(']');
    }
}
