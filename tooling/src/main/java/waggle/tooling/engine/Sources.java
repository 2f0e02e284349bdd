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
import waggle.levels.asset.Sha256;

/** Reads source files for one build, and knows their digests. A stamp saves the reading only where it is trusted. */
final class Sources {
    private final Workspace workspace;
    private final Cache cache;
    private final long started;

    Sources(Workspace workspace, Cache cache) {
        this.workspace = workspace;
        this.cache = cache;
        this.started = workspace.nowInNanos();
    }

    /** The digest of the file's content as it is now. */
    String digest(String name) {
        Cache.Seen seen = cache.sources.get(name);
        try {
            if (seen != null && seen.trusted() && seen.stamp().sameAs(Stamp.of(path(name)))) {
                return seen.digest();
            }
            return read(name, in -> in, digest -> {}).sha256();
        } catch (IOException e) {
            return answerFor(e);
        }
    }

    /** Tells {@code onAnswer} the digest of exactly the bytes that were read, even if the reader throws. */
    <T> Context.Scanned<T> read(String name, Context.Scanner<T> scanner, Consumer<String> onAnswer) throws IOException {
        String answer = Input.FAILED;
        try {
            Path file = path(name);
            Stamp stamp = Stamp.of(file);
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
            remember(name, new Cache.Seen(stamp, answer, stamp.isTrustworthyAt(started)));
            return new Context.Scanned<>(value, answer);
        } catch (NoSuchFileException e) {
            answer = Input.ABSENT;
            throw e;
        } finally {
            onAnswer.accept(answer);
        }
    }

    /** The answer to {@link Key#KIND}. */
    String kind(String name) {
        Path path = path(name);
        if (Files.isRegularFile(path)) {
            return Context.Kind.FILE.name();
        }
        if (Files.isDirectory(path)) {
            return Context.Kind.FOLDER.name();
        }
        return Files.exists(path) ? Context.Kind.OTHER.name() : Input.ABSENT;
    }

    /** The answer to {@link Key#MODIFIED}. */
    String modified(String name) {
        try {
            return Files.getLastModifiedTime(path(name)).toInstant().toString();
        } catch (IOException e) {
            return answerFor(e);
        }
    }

    private Path path(String name) {
        return workspace.root().resolve(name);
    }

    private void remember(String name, Cache.Seen seen) {
        if (seen.trusted()) {
            cache.sources.put(name, seen);
            cache.unsaved = true;
        } else {
            cache.sources.remove(name);
        }
    }

    private static String answerFor(IOException e) {
        return e instanceof NoSuchFileException ? Input.ABSENT : Input.FAILED;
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
