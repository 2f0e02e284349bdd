package waggle.game.app;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import waggle.levels.io.FileKinds;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;

/** Saves a screenshot. It replaces an earlier screenshot, but not a level or a picture that was named by mistake. */
final class ScreenshotFile {
    /**
     * Covers a PNG's signature, its size and colour type, and the start of the next chunk, which depends on the
     * encoder.
     */
    private static final int HEADER_BYTES = 41;

    private ScreenshotFile() {}

    static void write(BufferedImage image, Path file) throws IOException {
        // With the cache on, the writer would make a temporary file.
        ImageIO.setUseCache(false);
        var encoded = new ByteArrayOutputStream();
        ImageIO.write(image, "png", encoded);
        byte[] png = encoded.toByteArray();
        SafeFiles.write(file, Ownership.provenBy(existing -> isReplaceable(existing, png)), png);
    }

    private static boolean isReplaceable(Path existing, byte[] png) throws IOException {
        if (!FileKinds.isFile(existing)) {
            return true;
        }
        try (InputStream in = Files.newInputStream(existing)) {
            byte[] header = in.readNBytes(HEADER_BYTES);
            return Arrays.equals(header, Arrays.copyOf(png, header.length));
        }
    }
}
