package waggle.tooling.pack.build;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.RecordReader;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Task;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;
import waggle.tooling.pack.format.Manifest;

/** Validates and hashes one asset in a single pass. Error messages are written to follow the asset's name. */
final class AssetTask implements Task.Body<SourceResult> {
    /** Marks a result of {@link #locate} as an error message. No relative path starts with a slash. */
    private static final String ERROR_PREFIX = "/";

    private final Task<String> locate;
    private final SizePrecheck sizes;

    AssetTask(Task<String> locate, SizePrecheck sizes) {
        this.sizes = sizes;
        this.locate = locate;
    }

    /** The asset's path as it is spelled on the disk, or why it cannot be used. */
    static String locate(AssetFolder folder, String path) {
        try {
            return folder.pathOf(folder.find(path));
        } catch (AssetException e) {
            return ERROR_PREFIX + e.code().name() + " " + e.reason();
        }
    }

    @Override
    public SourceResult run(Context context, String path) throws IOException {
        String source = context.run(locate, path);
        if (source.startsWith(ERROR_PREFIX)) {
            String[] codeAndReason = source.substring(ERROR_PREFIX.length()).split(" ", 2);
            return SourceResult.failed(ProblemCode.valueOf(codeAndReason[0]), path, codeAndReason[1]);
        }
        sizes.check();
        try {
            return pack(context, path, source);
        } catch (IOException e) {
            return SourceResult.failed(path, AssetException.of(e));
        }
    }

    private static SourceResult pack(Context context, String path, String source) throws IOException {
        Context.Scanned<ScannedAsset> scanned = context.scan(source, in -> scan(new ChecksumStream(in)));
        ScannedAsset asset = scanned.value();
        if (asset.error() != null) {
            return SourceResult.failed(path, asset.error());
        }
        AssetReport report = Objects.requireNonNull(asset.report());
        String extension = extension(source, report.type());
        PackEntry entry = report.type() == AssetType.SVG
                ? PackEntry.compressed(Manifest.ASSETS, source, extension, asset.svg())
                : PackEntry.streamed(Manifest.ASSETS, source, extension, scanned.sha256(), asset.size(), asset.crc());
        return new SourceResult(List.of(entry), List.of(), report);
    }

    /**
     * An error is returned, not thrown, because an exception would mark the file as unreadable and so prevent caching.
     */
    private static ScannedAsset scan(ChecksumStream content) throws IOException {
        var in = new BufferedInputStream(content);
        try {
            AssetType type = AssetType.of(in);
            if (type == AssetType.SVG) {
                byte[] bytes = RecordReader.readLimited(in);
                return new ScannedAsset(
                        AssetCheck.usable(new ByteArrayInputStream(bytes)), withUnixLineEnds(bytes), 0, 0, null);
            }
            AssetReport report = AssetCheck.usable(type, in);
            content.readRest();
            return new ScannedAsset(report, new byte[0], content.size(), content.crc(), null);
        } catch (AssetException e) {
            return new ScannedAsset(null, new byte[0], 0, 0, e);
        }
    }

    /**
     * Keeps the source's extension only if it suits the content, so that any program can open an unzipped pack's files.
     */
    private static String extension(String source, AssetType type) {
        String own = PackEntry.extension(source);
        return type.extensions().contains(own.toLowerCase(Locale.ROOT))
                ? own
                : type.extensions().get(0);
    }

    /** Git may change line endings on checkout, which must not affect the fingerprint. */
    private static byte[] withUnixLineEnds(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean utf16 = text.indexOf('\0') >= 0;
        return utf16 ? bytes : text.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record ScannedAsset(
            @Nullable AssetReport report,
            byte[] svg,
            long size,
            int crc,
            @Nullable AssetException error) {}
}
