package waggle.tooling.pack.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/**
 * A zip's end record, which says where the central directory is. A zip can hold several such records, and readers differ
 * in which they choose, so a zip that leaves a choice is refused as damaged.
 *
 * @param position where the record starts in the file, which is also where the directory ends
 * @param entries the number of entries that the record states, unsigned
 */
record ZipEnd(long position, long directoryBytes, long entries) {
    private static final int SIGNATURE = 0x06054b50;
    private static final int BYTES = 22;
    private static final int ENTRIES_AT = 10;
    private static final int DIRECTORY_SIZE_AT = 12;
    private static final int DIRECTORY_OFFSET_AT = 16;
    private static final int COMMENT_SIZE_AT = 20;
    private static final int MAX_COMMENT_BYTES = 0xffff;

    private static final int LOCATOR_SIGNATURE = 0x07064b50;
    private static final int LOCATOR_BYTES = 20;
    private static final int LOCATOR_TARGET_AT = 8;

    private static final int ZIP64_SIGNATURE = 0x06064b50;
    private static final int ZIP64_AND_LOCATOR_BYTES = 56 + LOCATOR_BYTES;
    private static final int ZIP64_ENTRIES_AT = 32;
    private static final int ZIP64_DIRECTORY_SIZE_AT = 40;
    private static final int ZIP64_DIRECTORY_OFFSET_AT = 48;

    /** Returns the Zip64 record if the zip has one. {@code zip} is the file name used in problems. */
    static ZipEnd read(SeekableByteChannel channel, Path zip) throws IOException {
        long tailStart = Math.max(0, channel.size() - ZIP64_AND_LOCATOR_BYTES - BYTES - MAX_COMMENT_BYTES);
        ByteBuffer tail = ZipDirectory.read(channel, tailStart, (int) (channel.size() - tailStart));
        int end = find(tail, false);
        // The JDK takes the last record whose comment ends where the file does.
        int endForJdk = find(tail, true);
        if (end < 0 || (endForJdk >= 0 && endForJdk != end)) {
            throw ZipDirectory.damaged(zip);
        }
        int locator = end - LOCATOR_BYTES;
        if (locator < 0 || tail.getInt(locator) != LOCATOR_SIGNATURE) {
            return new ZipEnd(
                    tailStart + end,
                    Integer.toUnsignedLong(tail.getInt(end + DIRECTORY_SIZE_AT)),
                    tail.getChar(end + ENTRIES_AT));
        }
        // The JDK follows the locator wherever it points, and ignores a Zip64 record that contradicts the plain one.
        int end64 = end - ZIP64_AND_LOCATOR_BYTES;
        if (end64 < 0
                || tail.getInt(end64) != ZIP64_SIGNATURE
                || tail.getLong(locator + LOCATOR_TARGET_AT) != tailStart + end64
                || !recordsAgree(tail, end, end64)) {
            throw ZipDirectory.damaged(zip);
        }
        return new ZipEnd(
                tailStart + end64,
                tail.getLong(end64 + ZIP64_DIRECTORY_SIZE_AT),
                tail.getLong(end64 + ZIP64_ENTRIES_AT));
    }

    /** Returns the position of the last end record, or -1 if there is none. */
    private static int find(ByteBuffer tail, boolean mustEndFile) {
        for (int at = tail.limit() - BYTES; at >= 0; at--) {
            if (tail.getInt(at) == SIGNATURE
                    && (!mustEndFile || at + BYTES + tail.getChar(at + COMMENT_SIZE_AT) == tail.limit())) {
                return at;
            }
        }
        return -1;
    }

    /** Each field of the plain record must equal the Zip64 field, or have every bit set to refer to that field. */
    private static boolean recordsAgree(ByteBuffer tail, int end, int end64) {
        char entries = tail.getChar(end + ENTRIES_AT);
        return (entries == Character.MAX_VALUE || entries == tail.getLong(end64 + ZIP64_ENTRIES_AT))
                && agree(tail.getInt(end + DIRECTORY_SIZE_AT), tail.getLong(end64 + ZIP64_DIRECTORY_SIZE_AT))
                && agree(tail.getInt(end + DIRECTORY_OFFSET_AT), tail.getLong(end64 + ZIP64_DIRECTORY_OFFSET_AT));
    }

    private static boolean agree(int plain, long zip64) {
        return plain == -1 || Integer.toUnsignedLong(plain) == zip64;
    }
}
