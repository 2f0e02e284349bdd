package waggle.tooling.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Ownership;
import waggle.levels.io.RealPaths;
import waggle.levels.io.SafeFiles;

/** Writes outputs atomically, detects modified outputs, and deletes only the files that it wrote. */
final class OutputFiles {
    private static final int BUFFER_BYTES = 1 << 18;

    private final BuildSettings settings;
    private final BuildCache cache;
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    OutputFiles(BuildSettings settings, BuildCache cache) {
        this.settings = settings;
        this.cache = cache;
    }

    /** No fsync is needed, because the next build detects an output that a power failure truncated, and rewrites it. */
    String write(Path file, Context.Content content) throws IOException {
        settings.createFolder(Objects.requireNonNull(file.getParent()));
        Path tempFile = tempFileOf(file);
        SafeFiles.delete(tempFile, Ownership.TEMPORARY_FILE);
        try {
            ChecksumChannel checksummed;
            try (FileChannel channel = SafeFiles.create(tempFile)) {
                checksummed = new ChecksumChannel(channel);
                content.writeTo(checksummed);
            }
            // The task chose this name. A task that writes among the user's files must itself check first what is
            // there.
            SafeFiles.replace(tempFile, file, Ownership.NAMED_BY_USER);
            String checksum = checksum(checksummed.crc, checksummed.size);
            cache.outputs.put(settings.name(file), new BuildCache.FileSnapshot(FileMetadata.of(file), checksum, false));
            written.add(settings.name(file));
            cache.dirty = true;
            return checksum;
        } finally {
            SafeFiles.delete(tempFile, Ownership.TEMPORARY_FILE);
        }
    }

    /** Returns the checksum that the output was written with, if the output has not changed since. */
    String check(String name) {
        BuildCache.FileSnapshot snapshot = cache.outputs.get(name);
        Path file = settings.root().resolve(name);
        try {
            SafeFiles.delete(tempFileOf(file), Ownership.TEMPORARY_FILE);
            long now = settings.nowInNanos();
            if (snapshot == null || !snapshot.metadata().sameAs(FileMetadata.of(file))) {
                return Dependency.ABSENT;
            }
            if (!snapshot.metadataReliable() && !checksum(file).equals(snapshot.digest())) {
                return Dependency.ABSENT;
            }
            if (!snapshot.metadataReliable() && snapshot.metadata().isReliableAt(now)) {
                cache.outputs.put(name, new BuildCache.FileSnapshot(snapshot.metadata(), snapshot.digest(), true));
                cache.dirty = true;
            }
            return snapshot.digest();
        } catch (IOException e) {
            return Dependency.FAILED;
        }
    }

    void removeDeletedEntries() {
        cache.outputs.keySet().removeIf(name -> !Files.exists(settings.root().resolve(name)));
    }

    /** Deletes each of these outputs if it lies in the output folder and has not been changed since it was written. */
    void delete(Map<String, BuildCache.FileSnapshot> outputs) throws IOException {
        for (Map.Entry<String, BuildCache.FileSnapshot> output : new TreeMap<>(outputs).entrySet()) {
            Path file = settings.root().resolve(output.getKey()).normalize();
            if (file.startsWith(settings.outputFolder())) {
                SafeFiles.delete(tempFileOf(file), Ownership.TEMPORARY_FILE);
                Ownership unchanged =
                        Ownership.provenBy(existing -> FileKinds.isFile(existing, LinkOption.NOFOLLOW_LINKS)
                                && checksum(existing).equals(output.getValue().digest()));
                if (SafeFiles.deleteIfOwned(file, unchanged)) {
                    settings.emit(Event.Kind.DELETED, "", output.getKey(), "");
                    deleteEmptyParents(file);
                }
                cache.outputs.remove(output.getKey());
            }
        }
    }

    /** Deletes the outputs of earlier builds that this one has not written again. */
    void deleteEarlier() throws IOException {
        Map<String, BuildCache.FileSnapshot> earlier = new HashMap<>(cache.outputs);
        // Where the file system ignores letter case, an earlier output may have been written again under another
        // spelling.
        Set<Path> current = new HashSet<>();
        for (String name : written) {
            current.add(RealPaths.of(settings.root().resolve(name)));
        }
        for (String name : List.copyOf(earlier.keySet())) {
            if (current.contains(RealPaths.of(settings.root().resolve(name)))) {
                earlier.remove(name);
            }
        }
        delete(earlier);
    }

    boolean isRecorded(Path file) {
        return cache.outputs.containsKey(settings.name(file));
    }

    private void deleteEmptyParents(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!folder.equals(settings.outputFolder()) && SafeFiles.deleteFolderIfEmpty(folder)) {
            deleteEmptyParents(folder);
        }
    }

    /**
     * All builds that share a cache, and thus its lock, use the same temporary name. The next build therefore finds and
     * deletes the temporary file of a killed build.
     */
    private Path tempFileOf(Path file) {
        String owner = Integer.toHexString(settings.cacheFolder().toString().hashCode());
        return file.resolveSibling("." + file.getFileName() + "." + owner + Context.DRAFT_ENDING);
    }

    private static String checksum(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            CRC32 crc = new CRC32();
            long size = channel.size();
            ByteBuffer buffer =
                    size > BUFFER_BYTES ? ByteBuffer.allocateDirect(BUFFER_BYTES) : ByteBuffer.allocate((int) size + 1);
            while (channel.read(buffer.clear()) >= 0) {
                crc.update(buffer.flip());
            }
            return checksum(crc, size);
        }
    }

    private static String checksum(CRC32 crc, long size) {
        return size + ":" + crc.getValue();
    }

    /** Writes each buffer completely, and computes the CRC-32 and size of the output. */
    private static final class ChecksumChannel implements WritableByteChannel {
        private final FileChannel channel;
        private final CRC32 crc = new CRC32();
        private long size;

        ChecksumChannel(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public int write(ByteBuffer bytes) throws IOException {
            int count = bytes.remaining();
            crc.update(bytes.duplicate());
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            size += count;
            return count;
        }

        @Override
        public boolean isOpen() {
            return channel.isOpen();
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
