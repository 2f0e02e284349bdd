package waggle.tooling.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.function.Consumer;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Sha256;

/** Reads and hashes source files for one build. Skips hashing a file whose metadata is reliable and unchanged. */
final class SourceFiles {
    /** A file that has grown by this many bytes has clearly changed, so it is not hashed to find that out. */
    private static final long LARGE_GROWTH = 1 << 20;
    /** The fingerprint of such a file, which differs from every digest. */
    private static final String GROWN = "grown";

    private final BuildSettings settings;
    private final BuildCache cache;
    private final long started;

    SourceFiles(BuildSettings settings, BuildCache cache) {
        this.settings = settings;
        this.cache = cache;
        this.started = settings.nowInNanos();
    }

    /** The digest of the file's content as it is now. */
    String digest(String name) {
        BuildCache.FileSnapshot snapshot = cache.sources.get(name);
        try {
            if (snapshot != null && snapshot.metadataReliable()) {
                FileMetadata metadata = FileMetadata.of(path(name));
                if (snapshot.metadata().sameAs(metadata)) {
                    return snapshot.digest();
                }
                if (metadata.size() - snapshot.metadata().size() > LARGE_GROWTH) {
                    return GROWN;
                }
            }
            return read(name, in -> in, digest -> {}).sha256();
        } catch (IOException e) {
            return fingerprintOfError(e);
        }
    }

    /** Passes {@code onFingerprint} the digest of exactly the bytes that were read, even if the scanner throws. */
    <T> Context.Scanned<T> read(String name, Context.Scanner<T> scanner, Consumer<String> onFingerprint)
            throws IOException {
        String fingerprint = Dependency.FAILED;
        try {
            Path file = path(name);
            FileMetadata metadata = FileMetadata.of(file);
            MessageDigest digest = Sha256.newDigest();
            T value;
            try (InputStream in = Files.newInputStream(file)) {
                InputStream digesting = new FullDigestInputStream(in, digest);
                value = scanner.scan(digesting);
                if (digesting.read() >= 0) {
                    digesting.transferTo(OutputStream.nullOutputStream());
                }
            }
            fingerprint = Sha256.toHex(digest);
            cacheSnapshot(name, new BuildCache.FileSnapshot(metadata, fingerprint, metadata.isReliableAt(started)));
            return new Context.Scanned<>(value, fingerprint);
        } catch (NoSuchFileException e) {
            fingerprint = Dependency.ABSENT;
            throw e;
        } finally {
            onFingerprint.accept(fingerprint);
        }
    }

    /** The fingerprint for {@link TaskKey#KIND}. */
    String kind(String name) {
        Path path = path(name);
        if (FileKinds.isFile(path)) {
            return Context.Kind.FILE.name();
        }
        if (Files.isDirectory(path)) {
            return Context.Kind.FOLDER.name();
        }
        return Files.exists(path) ? Context.Kind.OTHER.name() : Dependency.ABSENT;
    }

    /** The fingerprint for {@link TaskKey#MODIFIED}. */
    String modified(String name) {
        try {
            return Files.getLastModifiedTime(path(name)).toInstant().toString();
        } catch (IOException e) {
            return fingerprintOfError(e);
        }
    }

    private Path path(String name) {
        return settings.root().resolve(name);
    }

    private void cacheSnapshot(String name, BuildCache.FileSnapshot snapshot) {
        if (snapshot.metadataReliable()) {
            cache.sources.put(name, snapshot);
            cache.dirty = true;
        } else {
            cache.sources.remove(name);
        }
    }

    private static String fingerprintOfError(IOException e) {
        return e instanceof NoSuchFileException ? Dependency.ABSENT : Dependency.FAILED;
    }

    /** Digests every byte: {@code skip} reads, and {@code close} does nothing so that the rest can still be read. */
    private static final class FullDigestInputStream extends DigestInputStream {
        private static final int MAX_SKIP_BYTES = 8192;

        FullDigestInputStream(InputStream in, MessageDigest digest) {
            super(in, digest);
        }

        @Override
        public long skip(long count) throws IOException {
            return count <= 0 ? 0 : readNBytes((int) Math.min(count, MAX_SKIP_BYTES)).length;
        }

        @Override
        public void close() {}
    }
}
