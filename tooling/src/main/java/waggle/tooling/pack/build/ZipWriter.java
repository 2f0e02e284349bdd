package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.FileKinds;
import waggle.tooling.pack.format.Manifest;

/**
 * Writes entries that are already compressed and checksummed, which the JDK's writer cannot. The output depends only on
 * the entries. A pack is far below 4 GB, so only the number of entries can require Zip64.
 */
final class ZipWriter {
    private static final int LOCAL_HEADER = 0x04034b50;
    private static final int CENTRAL_HEADER = 0x02014b50;
    private static final int END = 0x06054b50;
    private static final int END64 = 0x06064b50;
    private static final int END64_LOCATOR = 0x07064b50;
    private static final int END64_LENGTH = 44;
    private static final int MAX_ZIP32_ENTRIES = 0xffff;
    private static final short VERSION = 20;
    private static final short VERSION64 = 45;
    private static final short MADE_ON_UNIX = 3 << 8;
    private static final int UNIX_MODE_644 = 0100644 << 16;
    private static final short UTF8_NAMES = 1 << 11;
    private static final int FIRST_OF_FEBRUARY_1980 = (2 << 5 | 1) << 16;
    private static final int HEADER_BYTES = 128;
    private static final int LOCAL_DATE_OFFSET = 10;
    private static final int LOCAL_NAME_OFFSET = 30;

    private final Path root;
    private final PackProgress progress;
    private final ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    /** The offset of each streamed entry in the previous zip. Reading one file is faster than opening thousands. */
    private Map<String, Long> previousOffsets = Map.of();

    ZipWriter(Path root, PackProgress progress) {
        this.progress = progress;
        this.root = root;
    }

    /** Copies unchanged entries from {@code previous}, the zip that the new one will replace. */
    void write(List<PackEntry> entries, String comment, Path previous, WritableByteChannel channel) throws IOException {
        double total = storedBytes(entries);
        EntryStream out = new EntryStream(root, channel, written -> progress.written(Math.min(1, written / total)));
        Map<String, Long> offsets = new HashMap<>(entries.size() * 2);
        int[] starts = new int[entries.size()];
        byte[][] names = new byte[entries.size()][];
        try (FileChannel previousZip =
                previousOffsets.isEmpty() || !FileKinds.isFile(previous) ? null : FileChannel.open(previous)) {
            for (int i = 0; i < starts.length; i++) {
                PackEntry entry = entries.get(i);
                starts[i] = (int) out.position();
                names[i] = entry.name.getBytes(UTF_8);
                header.putInt(LOCAL_HEADER);
                putCommonFields(entry, names[i]);
                put(out, names[i]);
                if (entry.isStreamed()) {
                    offsets.put(entry.name, out.position());
                    copyStreamed(entry, previousZip, out);
                } else {
                    out.put(entry.stored);
                }
            }
        } finally {
            header.clear();
        }
        long directory = out.position();
        for (int i = 0; i < starts.length; i++) {
            header.putInt(CENTRAL_HEADER).putShort((short) (MADE_ON_UNIX | VERSION));
            putCommonFields(entries.get(i), names[i]);
            // No comment, the first disk, and no internal attributes.
            header.putShort((short) 0).putInt(0).putInt(UNIX_MODE_644).putInt(starts[i]);
            put(out, names[i]);
        }
        putEndRecords(out, starts.length, directory, comment.getBytes(UTF_8));
        out.flush();
        previousOffsets = offsets;
    }

    /** Whether a file starts as every pack from this class does, with the manifest entry and the fixed date. */
    static boolean isStartOfPack(byte[] start) {
        ByteBuffer bytes = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
        return start.length >= LOCAL_NAME_OFFSET + Manifest.NAME.length()
                && bytes.getInt(0) == LOCAL_HEADER
                && bytes.getInt(LOCAL_DATE_OFFSET) == FIRST_OF_FEBRUARY_1980
                && new String(start, LOCAL_NAME_OFFSET, Manifest.NAME.length(), UTF_8).equals(Manifest.NAME);
    }

    private static long storedBytes(List<PackEntry> entries) {
        long bytes = 0;
        for (PackEntry entry : entries) {
            bytes += entry.storedSize();
        }
        return bytes;
    }

    private void copyStreamed(PackEntry entry, @Nullable FileChannel previousZip, EntryStream out) throws IOException {
        Long offset = previousOffsets.get(entry.name);
        if (previousZip == null || offset == null || !out.tryCopy(entry, previousZip, offset)) {
            out.copy(entry);
        }
    }

    /** The fields that the local and the central header share. */
    private void putCommonFields(PackEntry entry, byte[] name) {
        header.putShort(VERSION).putShort(UTF8_NAMES);
        header.putShort((short) (entry.deflated ? ZipEntry.DEFLATED : ZipEntry.STORED));
        header.putInt(FIRST_OF_FEBRUARY_1980).putInt(entry.crc);
        header.putInt((int) entry.storedSize()).putInt((int) entry.size);
        header.putShort((short) name.length).putShort((short) 0);
    }

    private void putEndRecords(EntryStream out, int count, long directory, byte[] comment) throws IOException {
        long end = out.position();
        if (count >= MAX_ZIP32_ENTRIES) {
            header.putInt(END64)
                    .putLong(END64_LENGTH)
                    .putShort(VERSION64)
                    .putShort(VERSION64)
                    .putLong(0);
            header.putLong(count).putLong(count).putLong(end - directory).putLong(directory);
            header.putInt(END64_LOCATOR).putInt(0).putLong(end).putInt(1);
        }
        short zip32Count = (short) Math.min(count, MAX_ZIP32_ENTRIES);
        header.putInt(END).putInt(0).putShort(zip32Count).putShort(zip32Count);
        header.putInt((int) (end - directory)).putInt((int) directory).putShort((short) comment.length);
        put(out, comment);
    }

    private void put(EntryStream out, byte[] afterHeader) throws IOException {
        int length = header.position();
        header.clear();
        out.put(header.array(), length);
        out.put(afterHeader);
    }
}
