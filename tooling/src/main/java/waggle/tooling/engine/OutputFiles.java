package waggle.tooling.engine;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Writes outputs whole or not at all, notices when one is damaged, and deletes only what it wrote. */
final class OutputFiles {
    private static final int BUFFER_BYTES = 1 << 18;

    private final BuildSettings settings;
    private final BuildCache cache;

    OutputFiles(BuildSettings settings, BuildCache cache) {
        this.settings = settings;
        this.cache = cache;
    }

    /** Not forced to the disk: the next build finds what a power cut left, and writes it again. */
    String write(Path file, Context.Content content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = draftOf(file);
        Files.deleteIfExists(draft);
        try {
            Summing summing;
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                summing = new Summing(channel);
                content.writeTo(summing);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            String sum = sum(summing.crc, summing.size);
            cache.outputs.put(settings.name(file), new BuildCache.Seen(FileMetadata.of(file), sum, false));
            cache.unsaved = true;
            return sum;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The checksum that the output was written with, if it has not been touched since. */
    String check(String name) {
        BuildCache.Seen seen = cache.outputs.get(name);
        Path file = settings.root().resolve(name);
        try {
            Files.deleteIfExists(draftOf(file));
            long now = settings.nowInNanos();
            if (seen == null || !seen.stamp().sameAs(FileMetadata.of(file))) {
                return Dependency.ABSENT;
            }
            if (!seen.trusted() && !sum(file).equals(seen.digest())) {
                return Dependency.ABSENT;
            }
            if (!seen.trusted() && seen.stamp().isTrustworthyAt(now)) {
                cache.outputs.put(name, new BuildCache.Seen(seen.stamp(), seen.digest(), true));
                cache.unsaved = true;
            }
            return seen.digest();
        } catch (IOException e) {
            return Dependency.FAILED;
        }
    }

    void forgetDeleted() {
        cache.outputs.keySet().removeIf(name -> !Files.exists(settings.root().resolve(name)));
    }

    /** Deletes what builds wrote into the output folder, unless somebody has changed it since. */
    void clean() throws IOException {
        for (Map.Entry<String, BuildCache.Seen> output : new TreeMap<>(cache.outputs).entrySet()) {
            Path file = settings.root().resolve(output.getKey()).normalize();
            if (file.startsWith(settings.outputFolder())) {
                Files.deleteIfExists(draftOf(file));
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                        && sum(file).equals(output.getValue().digest())) {
                    Files.delete(file);
                    settings.tell(Event.Kind.DELETED, "", output.getKey(), "");
                    deleteEmptyParents(file);
                }
                cache.outputs.remove(output.getKey());
            }
        }
    }

    private void deleteEmptyParents(Path file) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!folder.equals(settings.outputFolder()) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Files.delete(folder);
            } catch (DirectoryNotEmptyException e) {
                return;
            }
            deleteEmptyParents(folder);
        }
    }

    /**
     * The same name in every build that shares a cache, and so a lock, so that the draft of a killed build is found
     * again.
     */
    private Path draftOf(Path file) {
        String owner = Integer.toHexString(settings.cacheFolder().toString().hashCode());
        return file.resolveSibling("." + file.getFileName() + "." + owner + Context.DRAFT_ENDING);
    }

    private static String sum(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            CRC32 crc = new CRC32();
            long size = channel.size();
            ByteBuffer buffer =
                    size > BUFFER_BYTES ? ByteBuffer.allocateDirect(BUFFER_BYTES) : ByteBuffer.allocate((int) size + 1);
            while (channel.read(buffer.clear()) >= 0) {
                crc.update(buffer.flip());
            }
            return sum(crc, size);
        }
    }

    private static String sum(CRC32 crc, long size) {
        return size + ":" + crc.getValue();
    }

    /** Takes all of every buffer, and sums it on the way. */
    private static final class Summing implements WritableByteChannel {
        private final FileChannel channel;
        private final CRC32 crc = new CRC32();
        private long size;

        Summing(FileChannel channel) {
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
