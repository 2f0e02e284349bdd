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
import waggle.levels.io.Sha256;

/** Reads source files for one build, and knows their digests. A stamp saves the reading only where it is trusted. */
final class SourceFiles {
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
        BuildCache.Seen seen = cache.sources.get(name);
        try {
            if (seen != null && seen.trusted() && seen.stamp().sameAs(FileMetadata.of(path(name)))) {
                return seen.digest();
            }
            return read(name, in -> in, digest -> {}).sha256();
        } catch (IOException e) {
            return answerFor(e);
        }
    }

    /** Tells {@code onAnswer} the digest of exactly the bytes that were read, even if the reader throws. */
    <T> Context.Scanned<T> read(String name, Context.Scanner<T> scanner, Consumer<String> onAnswer) throws IOException {
        String answer = Dependency.FAILED;
        try {
            Path file = path(name);
            FileMetadata stamp = FileMetadata.of(file);
            MessageDigest digest = Sha256.start();
            T value;
            try (InputStream in = Files.newInputStream(file)) {
                InputStream digesting = new Digesting(in, digest);
                value = scanner.scan(digesting);
                if (digesting.read() >= 0) {
                    digesting.transferTo(OutputStream.nullOutputStream());
                }
            }
            answer = Sha256.finish(digest);
            remember(name, new BuildCache.Seen(stamp, answer, stamp.isTrustworthyAt(started)));
            return new Context.Scanned<>(value, answer);
        } catch (NoSuchFileException e) {
            answer = Dependency.ABSENT;
            throw e;
        } finally {
            onAnswer.accept(answer);
        }
    }

    /** The answer to {@link TaskKey#KIND}. */
    String kind(String name) {
        Path path = path(name);
        if (Files.isRegularFile(path)) {
            return Context.Kind.FILE.name();
        }
        if (Files.isDirectory(path)) {
            return Context.Kind.FOLDER.name();
        }
        return Files.exists(path) ? Context.Kind.OTHER.name() : Dependency.ABSENT;
    }

    /** The answer to {@link TaskKey#MODIFIED}. */
    String modified(String name) {
        try {
            return Files.getLastModifiedTime(path(name)).toInstant().toString();
        } catch (IOException e) {
            return answerFor(e);
        }
    }

    private Path path(String name) {
        return settings.root().resolve(name);
    }

    private void remember(String name, BuildCache.Seen seen) {
        if (seen.trusted()) {
            cache.sources.put(name, seen);
            cache.unsaved = true;
        } else {
            cache.sources.remove(name);
        }
    }

    private static String answerFor(IOException e) {
        return e instanceof NoSuchFileException ? Dependency.ABSENT : Dependency.FAILED;
    }

    /** Lets no byte past the digest: skipping reads, and a scanner's closing leaves the rest to be read. */
    private static final class Digesting extends DigestInputStream {
        private static final int SKIP_STEP = 8192;

        Digesting(InputStream in, MessageDigest digest) {
            super(in, digest);
        }

        @Override
        public long skip(long count) throws IOException {
            return count <= 0 ? 0 : readNBytes((int) Math.min(count, SKIP_STEP)).length;
        }

        @Override
        public void close() {}
    }
}
