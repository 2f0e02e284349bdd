package waggle.tooling.pack;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import waggle.levels.asset.AssetException;
import waggle.levels.asset.AssetFolder;
import waggle.levels.asset.AssetHeaders;
import waggle.levels.asset.AssetType;
import waggle.levels.format.ProblemCode;
import waggle.levels.pack.Manifest;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Task;

/** Validates and hashes one asset in a single pass. Error messages are written to follow the asset's name. */
final class AssetTask implements Task.Body<SourceResult> {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final ThreadLocal<byte[]> BUFFERS = ThreadLocal.withInitial(() -> new byte[BUFFER_BYTES]);

    /** Marks a result of {@link #locate} as an error. No relative path starts with it. */
    private static final String ERROR_PREFIX = "/";

    private final Task<String> locate;

    AssetTask(Task<String> locate) {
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
        try {
            AssetType type = AssetType.of(source);
            return new SourceResult(
                    List.of(type == AssetType.SVG ? svg(context, source) : streamed(context, source, type)), List.of());
        } catch (IOException e) {
            return SourceResult.failed(path, AssetException.of(e));
        }
    }

    private static PackEntry streamed(Context context, String source, AssetType type) throws IOException {
        CountingCrc32 checksum = new CountingCrc32();
        // Returned, not thrown: an exception would record the file as unreadable, which is never cached.
        Context.Scanned<Optional<AssetException>> scanned = context.scan(source, in -> {
            InputStream checked = new CheckedInputStream(in, checksum);
            try {
                AssetHeaders.check(type, checked);
            } catch (AssetException e) {
                return Optional.of(e);
            }
            byte[] buffer = BUFFERS.get();
            for (int count = 0; count >= 0; ) {
                count = checked.read(buffer);
            }
            return Optional.empty();
        });
        if (scanned.value().isPresent()) {
            throw scanned.value().get();
        }
        return PackEntry.streamed(Manifest.ASSETS, source, scanned.sha256(), checksum.size, (int) checksum.getValue());
    }

    /** Normalises line endings, which Git may change on checkout, so that they do not affect the fingerprint. */
    private static PackEntry svg(Context context, String source) throws IOException {
        byte[] bytes = LevelTask.readLimited(context, source);
        AssetHeaders.check(AssetType.SVG, new ByteArrayInputStream(bytes));
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        boolean utf16 = text.indexOf('\0') >= 0;
        byte[] content = utf16 ? bytes : text.replace("\r\n", "\n").getBytes(StandardCharsets.ISO_8859_1);
        return PackEntry.compressed(Manifest.ASSETS, source, PackEntry.extension(source), content);
    }

    /** A CRC-32 that also counts the bytes. */
    private static final class CountingCrc32 extends CRC32 {
        private long size;

        @Override
        public void update(int value) {
            super.update(value);
            size++;
        }

        @Override
        public void update(byte[] bytes, int offset, int length) {
            super.update(bytes, offset, length);
            size += length;
        }
    }
}
