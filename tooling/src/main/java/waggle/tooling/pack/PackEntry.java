package waggle.tooling.pack;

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
import waggle.levels.pack.Manifest;
import waggle.tooling.engine.Codec;

/**
 * One file of a built pack. A small one that the packer made carries its bytes, compressed once; a large one names
 * the source to stream them from.
 */
final class PackEntry {
    private static final int MAX_STEM_LETTERS = 48;
    private static final String UNSAFE_IN_NAMES = "\\/:*?\"<>|#%";
    private static final byte[] NOTHING = {};

    /** A deflater is slow to make, and holds memory outside the heap. */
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

    static PackEntry streamed(String folder, String source, String sha256, long size, int crc) {
        return new PackEntry(name(folder, source, ending(source), sha256), sha256, size, crc, source, false, NOTHING);
    }

    static PackEntry compressed(String folder, String source, String ending, byte[] content) {
        String sha256 = Sha256.of(content);
        return new PackEntry(
                name(folder, source, ending, sha256),
                sha256,
                content.length,
                crc(content),
                source,
                true,
                deflate(content));
    }

    /** An entry that is made anew in every build, where compressing it would cost more than the rest of an edit. */
    static PackEntry plain(String name, byte[] content) {
        return new PackEntry(name, "", content.length, crc(content), "", false, content);
    }

    static String ending(String path) {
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

    /** The source's own name, made safe to unzip on any platform. */
    private static String name(String folder, String source, String ending, String sha256) {
        String stem = FileNames.composed(source.substring(
                source.lastIndexOf('/') + 1, source.length() - ending(source).length()));
        StringBuilder name = new StringBuilder(folder).append('/');
        for (int at = 0, letters = 0; at < stem.length() && letters < MAX_STEM_LETTERS; letters++) {
            int letter = stem.codePointAt(at);
            boolean unsafe = Character.isISOControl(letter)
                    || UNSAFE_IN_NAMES.indexOf(letter) >= 0
                    || (at == 0 && letter == '.');
            name.appendCodePoint(unsafe ? '_' : letter);
            at += Character.charCount(letter);
        }
        return name.append(stem.isEmpty() ? "_." : ".")
                .append(sha256, 0, Manifest.HASH_DIGITS)
                .append(ending)
                .toString();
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
