package waggle.tooling.asset;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import waggle.levels.io.Sha256;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetReport;

/** Caches the result of the check for each content hash, and the hash of each unchanged file. It is thread-safe. */
final class AssetReportCache {
    static final AssetReportCache SHARED = new AssetReportCache();

    private static final int MAX_ENTRIES = 20_000;

    /**
     * The hash of a file that changed more recently than this is not cached. The file could change again and keep its
     * timestamp, because FAT stores times in steps of two seconds.
     */
    private static final Duration SETTLING_TIME = Duration.ofSeconds(3);

    interface AssetJudge {
        AssetReport judge(InputStream in) throws IOException;
    }

    private record AssetVerdict(
            @Nullable AssetReport report, @Nullable AssetException error) {}

    /** This holds the file's URI, because a Path would keep a closed zip file system in memory. */
    private record AssetFileVersion(String address, long size, FileTime modified, FileTime changed) {}

    private final Map<AssetFileVersion, String> hashes = new ConcurrentHashMap<>();
    private final Map<String, AssetVerdict> verdicts = new ConcurrentHashMap<>();

    AssetReport report(Path file, AssetJudge judge) throws IOException {
        if (hashes.size() > MAX_ENTRIES || verdicts.size() > MAX_ENTRIES) {
            hashes.clear();
            verdicts.clear();
        }
        AssetVerdict verdict = verdicts.get(hash(file));
        if (verdict == null) {
            // The file is hashed again while it is checked, because it may have been saved since the first hash.
            MessageDigest digest = Sha256.newDigest();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                verdict = verdict(in, judge);
                in.transferTo(OutputStream.nullOutputStream());
            }
            verdicts.put(Sha256.toHex(digest), verdict);
        }
        if (verdict.error() != null) {
            throw verdict.error();
        }
        return Objects.requireNonNull(verdict.report());
    }

    private static AssetVerdict verdict(InputStream in, AssetJudge judge) throws IOException {
        try {
            return new AssetVerdict(judge.judge(in), null);
        } catch (AssetException e) {
            return new AssetVerdict(null, e);
        }
    }

    private String hash(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // Unlike the modification time, the change time (ctime) cannot be set back by a copy.
        FileTime changed = file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (FileTime) Files.getAttribute(file, "unix:ctime")
                : attributes.lastModifiedTime();
        var version = new AssetFileVersion(
                file.toUri().toString(), attributes.size(), attributes.lastModifiedTime(), changed);
        String hash = hashes.get(version);
        if (hash == null) {
            boolean settled = changed.toInstant().plus(SETTLING_TIME).isBefore(Instant.now());
            hash = Sha256.of(file);
            if (settled) {
                hashes.put(version, hash);
            }
        }
        return hash;
    }
}
