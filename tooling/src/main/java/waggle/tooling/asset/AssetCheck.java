package waggle.tooling.asset;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;
import waggle.tooling.media.audio.MusicCheck;
import waggle.tooling.media.image.ImageCheck;
import waggle.tooling.media.image.ImageHeaders;
import waggle.tooling.media.svg.SvgCheck;

/**
 * Checks an asset of any type, at one of two levels. Both checks throw an {@link AssetException} with the cause.
 *
 * <p><b>Safe</b> is for installing and playing. It means that decoding is bounded, and that nothing is fetched or run.
 * This check must go on accepting every file that it ever accepted, or packs that people already have would stop
 * working.
 *
 * <p><b>Usable</b> is for {@code check}, the packer and the editor. It means that the file is safe, and that the game's
 * own decoder shows or plays it correctly, apart from what the warnings say.
 */
public final class AssetCheck {
    private AssetCheck() {}

    public static AssetType safe(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return safe(in);
        }
    }

    public static AssetType safe(InputStream content) throws IOException {
        var in = new BufferedInputStream(content);
        AssetType type = AssetType.of(in);
        switch (type) {
            case PNG, JPEG, GIF, WEBP -> ImageHeaders.check(in);

            case SVG -> SvgCheck.safe(in);

            // Music is streamed, and its decoders bound their own memory.
            case WAV, MP3, OGG -> {}
        }
        return type;
    }

    /** Checks a file by decoding it, unless a result for the same content is cached. */
    public static AssetReport usable(Path file) throws IOException {
        return AssetReportCache.SHARED.report(file, AssetCheck::usable);
    }

    /** Reads the stream once, perhaps not to its end, and does not close it. */
    public static AssetReport usable(InputStream content) throws IOException {
        var in = new BufferedInputStream(content) {
            @Override
            public void close() {
                // Parsers close their input, but the caller may still need to hash the rest of the stream.
            }
        };
        return usable(AssetType.of(in), in);
    }

    /** Checks a stream whose type the caller has already detected. This may close the stream. */
    public static AssetReport usable(AssetType type, BufferedInputStream in) throws IOException {
        return switch (type) {
            case PNG, JPEG, GIF, WEBP -> ImageCheck.usable(type, in);

            case SVG -> SvgCheck.usable(in);

            case WAV, MP3, OGG -> {
                MusicCheck.usable(in);
                yield AssetReport.of(type, List.of());
            }
        };
    }
}
