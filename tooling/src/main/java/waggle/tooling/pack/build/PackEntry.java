package waggle.tooling.pack.build;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import waggle.levels.io.FileNames;
import waggle.levels.io.Sha256;
import waggle.tooling.engine.Codec;
import waggle.tooling.pack.format.Manifest;

/**
 * One file of a built pack. A generated entry holds its bytes, already compressed; a streamed entry holds only the path
 * of its source.
 */
final class PackEntry {
    private static final int MAX_STEM_CODE_POINTS = 48;
    private static final String UNSAFE_IN_NAMES = "\\/:*?\"<>|#%";
    private static final byte[] NO_BYTES = {};

    /** Reused, because a deflater is slow to create and holds native memory. */
    private static final ThreadLocal<Deflater> DEFLATERS =
            ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED, true));

    final String name;
    final String sha256;
    final long size;
    final int crc;

    /** The file that it was made from, spelled as on the disk. */
    final String source;

    final boolean deflated;

    /** The bytes as a zip holds them, unless they are to be streamed. */
    final byte[] stored;

    private PackEntry(String name, String sha256, long size, int crc, String source, boolean deflated, byte[] stored) {
        this.name = name;
        this.sha256 = sha256;
        this.size = size;
        this.crc = crc;
        this.source = source;
        this.deflated = deflated;
        this.stored = stored;
    }

    static PackEntry streamed(String folder, String source, String extension, String sha256, long size, int crc) {
        return new PackEntry(name(folder, source, extension, sha256), sha256, size, crc, source, false, NO_BYTES);
    }

    static PackEntry compressed(String folder, String source, String extension, byte[] content) {
        String sha256 = Sha256.of(content);
        return new PackEntry(
                name(folder, source, extension, sha256),
                sha256,
                content.length,
                crc(content),
                source,
                true,
                deflate(content));
    }

    /**
     * Creates an entry that is not compressed. This suits an entry that is regenerated in every build, where
     * compression would dominate the rebuild time.
     */
    static PackEntry uncompressed(String name, byte[] content) {
        return new PackEntry(name, "", content.length, crc(content), "", false, content);
    }

    static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(dot) : "";
    }

    boolean isStreamed() {
        return stored.length == 0;
    }

    long storedSize() {
        return deflated ? stored.length : size;
    }

    /** The uncompressed bytes of an entry that is not streamed. */
    byte[] content() throws IOException {
        if (!deflated) {
            return stored;
        }
        Inflater inflater = new Inflater(true);
        try {
            byte[] content = new byte[(int) size];
            inflater.setInput(stored);
            inflater.inflate(content);
            return content;
        } catch (DataFormatException e) {
            throw new IOException(e);
        } finally {
            inflater.end();
        }
    }

    void write(DataOutput out) throws IOException {
        Codec.TEXT.write(name, out);
        Codec.TEXT.write(sha256, out);
        out.writeLong(size);
        out.writeInt(crc);
        Codec.TEXT.write(source, out);
        out.writeBoolean(deflated);
        out.writeInt(stored.length);
        out.write(stored);
    }

    static PackEntry read(DataInput in) throws IOException {
        return new PackEntry(
                Codec.TEXT.read(in),
                Codec.TEXT.read(in),
                in.readLong(),
                in.readInt(),
                Codec.TEXT.read(in),
                in.readBoolean(),
                readBytes(in));
    }

    private static byte[] readBytes(DataInput in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    private static String name(String folder, String source, String extension, String sha256) {
        return folder + "/" + stem(source) + "." + sha256.substring(0, Manifest.HASH_DIGITS) + extension;
    }

    /** The source's own name without its extension, made safe to unzip on any platform. */
    static String stem(String source) {
        String stem = FileNames.toNfc(source.substring(
                source.lastIndexOf('/') + 1, source.length() - extension(source).length()));
        StringBuilder name = new StringBuilder();
        for (int at = 0, count = 0; at < stem.length() && count < MAX_STEM_CODE_POINTS; count++) {
            int codePoint = stem.codePointAt(at);
            boolean unsafe = Character.isISOControl(codePoint)
                    || UNSAFE_IN_NAMES.indexOf(codePoint) >= 0
                    || (at == 0 && codePoint == '.');
            name.appendCodePoint(unsafe ? '_' : codePoint);
            at += Character.charCount(codePoint);
        }
        return stem.isEmpty() ? "_" : name.toString();
    }

    private static int crc(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content);
        return (int) crc.getValue();
    }

    private static byte[] deflate(byte[] content) {
        Deflater deflater = DEFLATERS.get();
        deflater.reset();
        deflater.setInput(content);
        deflater.finish();
        byte[] packed = new byte[content.length / 2 + 64];
        int length = deflater.deflate(packed);
        while (!deflater.finished()) {
            packed = Arrays.copyOf(packed, packed.length * 2);
            length += deflater.deflate(packed, length, packed.length - length);
        }
        return Arrays.copyOf(packed, length);
    }
}
