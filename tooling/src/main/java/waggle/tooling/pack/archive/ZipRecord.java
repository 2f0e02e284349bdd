package waggle.tooling.pack.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;
import waggle.tooling.pack.format.PackException;

/**
 * One entry of a zip's central directory.
 *
 * @param name the normalised name, with {@code /} as the separator and no {@code .} segments. A folder's name ends with
 *     {@code /}
 * @param nameIsAsStored whether the zip holds exactly that name, in UTF-8
 * @param offset the position of the entry's local header
 */
record ZipRecord(String name, boolean nameIsAsStored, int method, long size, long packedSize, long offset) {
    private static final int SIGNATURE = 0x02014b50;
    private static final int HEADER_BYTES = 46;
    private static final int FLAGS_AT = 8;
    private static final int METHOD_AT = 10;
    private static final int PACKED_SIZE_AT = 20;
    private static final int SIZE_AT = 24;
    private static final int LENGTHS_AT = 28;
    private static final int OFFSET_AT = 42;
    private static final int ENCRYPTED_FLAG = 1;
    private static final int MAX_NAME_BYTES = 1024;
    private static final int ZIP64_FIELD = 0x0001;
    private static final int UNICODE_PATH_FIELD = 0x7075;

    /** A version and a checksum come before the name in that field. */
    private static final int UNICODE_PATH_AT = 5;

    /** Reads the record at the buffer's position, and moves past it. {@code zip} is the file name used in problems. */
    static ZipRecord read(ByteBuffer directory, Path zip) throws PackException {
        int at = directory.position();
        if (directory.remaining() < HEADER_BYTES || directory.getInt(at) != SIGNATURE) {
            throw ZipDirectory.damaged(zip);
        }
        directory.position(at + LENGTHS_AT);
        int nameBytes = directory.getChar();
        int extraBytes = directory.getChar();
        int next = at + HEADER_BYTES + nameBytes + extraBytes + directory.getChar();
        if (next > directory.limit() || nameBytes > MAX_NAME_BYTES) {
            throw ZipDirectory.damaged(zip);
        } else if ((directory.getChar(at + FLAGS_AT) & ENCRYPTED_FLAG) != 0) {
            throw new PackException(
                    ProblemCode.ZIP_DAMAGED, zip, "it has a password. Unzip it, and zip it again without one");
        }
        directory.position(next);
        ByteBuffer storedName = directory.slice(at + HEADER_BYTES, nameBytes);
        ByteBuffer extra = directory.slice(at + HEADER_BYTES + nameBytes, extraBytes);
        Optional<String> utf8 = utf8(storedName);
        String name = normalize(utf8.isPresent() ? utf8.get() : legacyName(storedName, extra), zip);
        ByteBuffer zip64 = field(extra, ZIP64_FIELD);
        return new ZipRecord(
                name,
                name.equals(utf8.orElse(null)),
                directory.getChar(at + METHOD_AT),
                number(directory.getInt(at + SIZE_AT), zip64),
                number(directory.getInt(at + PACKED_SIZE_AT), zip64),
                number(directory.getInt(at + OFFSET_AT), zip64));
    }

    boolean isFolder() {
        return name.endsWith("/");
    }

    private static Optional<String> utf8(ByteBuffer bytes) {
        String text = UTF_8.decode(bytes.duplicate()).toString();
        return text.indexOf('\uFFFD') < 0 || UTF_8.encode(text).equals(bytes) ? Optional.of(text) : Optional.empty();
    }

    /**
     * Decodes a name that is not UTF-8. It uses the Unicode Path extra field if there is one, and otherwise code page
     * 437, the zip format's default.
     */
    private static String legacyName(ByteBuffer name, ByteBuffer extra) {
        ByteBuffer unicode = field(extra, UNICODE_PATH_FIELD);
        return unicode.limit() > UNICODE_PATH_AT && unicode.limit() <= MAX_NAME_BYTES
                ? UTF_8.decode(unicode.position(UNICODE_PATH_AT)).toString()
                : Charset.forName("IBM437").decode(name).toString();
    }

    private static String normalize(String stored, Path zip) throws PackException {
        List<String> segments =
                new ArrayList<>(List.of(stored.replace('\\', '/').split("/", -1)));
        if (segments.contains("..")
                || segments.get(0).isEmpty()
                || segments.get(0).endsWith(":")) {
            throw new PackException(
                    ProblemCode.UNSAFE_ENTRY_NAME,
                    zip,
                    "the entry " + PlainText.quote(stored) + " leads out of the pack");
        }
        boolean folder = segments.get(segments.size() - 1).isEmpty();
        segments.removeAll(List.of("", "."));
        return String.join("/", segments) + (folder || segments.isEmpty() ? "/" : "");
    }

    /** The content of an extra field; empty if there is none with that id. */
    private static ByteBuffer field(ByteBuffer extra, int id) {
        ByteBuffer fields = extra.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        while (fields.remaining() >= 2 * Character.BYTES) {
            boolean wanted = fields.getChar() == id;
            int length = Math.min(fields.getChar(), fields.remaining());
            if (wanted) {
                return fields.slice(fields.position(), length).order(ByteOrder.LITTLE_ENDIAN);
            }
            fields.position(fields.position() + length);
        }
        return fields.slice(0, 0);
    }

    /** A 32-bit value with every bit set means that the real value is the next number in the Zip64 extra field. */
    private static long number(int stored, ByteBuffer zip64) {
        return stored == -1 && zip64.remaining() >= Long.BYTES ? zip64.getLong() : Integer.toUnsignedLong(stored);
    }
}
