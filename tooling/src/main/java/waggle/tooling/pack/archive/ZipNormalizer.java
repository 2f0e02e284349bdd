package waggle.tooling.pack.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BoundedInputStream;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackLimits;

/**
 * Rewrites a zip whose names or compression the JDK cannot read into a zip that it can read. The entries' content stays
 * the same.
 */
final class ZipNormalizer {
    private static final int DEFLATE64 = 9;
    private static final int BZIP2 = 12;
    private static final int LOCAL_SIGNATURE = 0x04034b50;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final int LOCAL_LENGTHS_AT = 26;

    private ZipNormalizer() {}

    static boolean isNeeded(List<ZipRecord> records) {
        for (ZipRecord record : records) {
            if (!record.nameIsAsStored()
                    || (record.method() != ZipEntry.STORED && record.method() != ZipEntry.DEFLATED)) {
                return true;
            }
        }
        return false;
    }

    /** No entry is unpacked further than its stated size. {@code zip} is the file name used in problems. */
    static void rewrite(SeekableByteChannel channel, List<ZipRecord> records, Path zip, OutputStream target)
            throws IOException {
        checkSizes(records, channel.size(), zip);
        try (ZipOutputStream out = new ZipOutputStream(target)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipRecord record : records) {
                if (!record.isFolder()) {
                    out.putNextEntry(new ZipEntry(record.name()));
                    unpack(packedBytes(channel, record, zip), record, zip, out);
                }
            }
        }
    }

    /**
     * The compressed sizes must also fit in the file, because overlapping entries could otherwise have the same bytes
     * read many times.
     */
    private static void checkSizes(List<ZipRecord> records, long fileSize, Path zip) throws PackException {
        long unpackedLeft = PackLimits.ZIP_BYTES;
        long packedLeft = fileSize;
        for (ZipRecord record : records) {
            if (record.size() < 0 || record.size() > unpackedLeft) {
                throw ZipDirectory.tooLarge(zip);
            } else if (record.packedSize() < 0
                    || record.packedSize() > packedLeft
                    || record.offset() < 0
                    || record.offset() > fileSize - LOCAL_HEADER_BYTES) {
                throw ZipDirectory.damaged(zip);
            }
            unpackedLeft -= record.size();
            packedLeft -= record.packedSize();
        }
    }

    private static InputStream packedBytes(SeekableByteChannel channel, ZipRecord record, Path zip) throws IOException {
        ByteBuffer header = ZipDirectory.read(channel, record.offset(), LOCAL_HEADER_BYTES);
        if (header.getInt(0) != LOCAL_SIGNATURE) {
            throw ZipDirectory.damaged(zip);
        }
        header.position(LOCAL_LENGTHS_AT);
        channel.position(channel.position() + header.getChar() + header.getChar());
        return new BufferedInputStream(BoundedInputStream.builder()
                .setInputStream(Channels.newInputStream(channel))
                .setMaxCount(record.packedSize())
                .setPropagateClose(false)
                .get());
    }

    private static void unpack(InputStream packed, ZipRecord record, Path zip, OutputStream out) throws IOException {
        Inflater inflater = new Inflater(true);
        try (InputStream in =
                switch (record.method()) {
                    case ZipEntry.STORED -> packed;
                    case ZipEntry.DEFLATED -> new InflaterInputStream(packed, inflater);
                    case DEFLATE64 -> new Deflate64CompressorInputStream(packed);
                    case BZIP2 -> new BZip2CompressorInputStream(packed);
                    default ->
                        throw new PackException(
                                ProblemCode.ZIP_DAMAGED,
                                zip,
                                "it is compressed in a way that Waggle cannot read (method " + record.method()
                                        + "). Unzip it, and zip it again with Deflate");
                }) {
            copy(in, record.size(), record.name(), out);
        } finally {
            inflater.end();
        }
    }

    /** Copies an entry that must have exactly this size. */
    static void copy(InputStream in, long size, String name, OutputStream out) throws IOException {
        if (IOUtils.copyLarge(in, out, 0, size) != size || in.read() >= 0) {
            throw new ZipException(
                    "the entry " + PlainText.quote(name) + " does not have the size that the zip states");
        }
    }
}
