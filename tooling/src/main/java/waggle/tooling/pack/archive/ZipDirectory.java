package waggle.tooling.pack.archive;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import waggle.levels.format.PlainText;
import waggle.levels.format.ProblemCode;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackLimits;

/**
 * Reads and checks a zip's central directory before the JDK opens the zip. The JDK loads the whole directory whatever
 * its size, lets a repeated name hide an entry, and does not say which name it rejected. A zip in which the JDK could
 * find other entries than this class does is refused.
 */
final class ZipDirectory {
    private static final int MAX_DIRECTORY_BYTES = 40 << 20;

    /** A pack has only two folders. The limit is needed because the JDK creates a record for each folder in a name. */
    private static final int MAX_FOLDERS = 1000;

    /** Room for what zipping by hand adds: folders, and a {@code __MACOSX} metadata entry for every file. */
    private static final int MAX_RECORDS = 2 * PackLimits.ENTRIES + 100;

    private ZipDirectory() {}

    /** The entries, whose names are unique and stay inside the zip. {@code zip} is the file name used in problems. */
    static List<ZipRecord> read(SeekableByteChannel channel, Path zip) throws IOException {
        if (channel.size() > PackLimits.ZIP_BYTES) {
            throw tooLarge(zip);
        }
        ByteBuffer directory = directory(zip, channel);
        Map<String, ZipRecord> records = new LinkedHashMap<>();
        Set<String> folders = new HashSet<>();
        while (directory.hasRemaining()) {
            ZipRecord record = ZipRecord.read(directory, zip);
            String name = record.name();
            if (records.put(name, record) != null) {
                throw repeated(name, zip);
            } else if (records.size() > MAX_RECORDS) {
                throw tooManyEntries(zip);
            }
            for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
                if (folders.add(name.substring(0, slash)) && folders.size() > MAX_FOLDERS) {
                    throw new PackException(
                            ProblemCode.PACK_TOO_LARGE,
                            zip,
                            "not a pack: it has more than " + MAX_FOLDERS + " folders");
                }
            }
        }
        for (String folder : folders) {
            // To the JDK, a file and a folder of the same name are one entry, so one would hide the other.
            if (records.containsKey(folder)) {
                throw repeated(folder, zip);
            }
        }
        return List.copyOf(records.values());
    }

    private static ByteBuffer directory(Path zip, SeekableByteChannel channel) throws IOException {
        ZipEnd end = ZipEnd.read(channel, zip);
        if (end.directoryBytes() < 0 || end.directoryBytes() > end.position()) {
            throw damaged(zip);
        } else if (end.directoryBytes() > MAX_DIRECTORY_BYTES || Long.compareUnsigned(end.entries(), MAX_RECORDS) > 0) {
            // The JDK sizes a table by the stated number of entries, however few there really are.
            throw tooManyEntries(zip);
        }
        return read(channel, end.position() - end.directoryBytes(), (int) end.directoryBytes());
    }

    static ByteBuffer read(SeekableByteChannel channel, long start, int length) throws IOException {
        byte[] bytes = new byte[length];
        new DataInputStream(Channels.newInputStream(channel.position(start))).readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static PackException repeated(String name, Path zip) {
        return new PackException(
                ProblemCode.DUPLICATE_ENTRY, zip, "the entry " + PlainText.quote(name) + " is repeated");
    }

    private static PackException tooManyEntries(Path zip) {
        return new PackException(
                ProblemCode.PACK_TOO_LARGE,
                zip,
                PackLimits.exceededLimit(MAX_RECORDS, 0).orElseThrow());
    }

    static PackException tooLarge(Path zip) {
        return new PackException(
                ProblemCode.PACK_TOO_LARGE,
                zip,
                PackLimits.exceededLimit(0, PackLimits.ZIP_BYTES).orElseThrow());
    }

    static PackException damaged(Path zip) {
        return new PackException(
                ProblemCode.ZIP_DAMAGED, zip, "not a pack: it is not a zip file, or is cut short or damaged");
    }
}
