package waggle.web.build;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.web.SiteFileNames;

/**
 * One file of a site. Its content stays on the disk until it is written, so a site may be larger than the memory.
 *
 * @param name as {@link SiteFileNames} makes it
 */
record SiteFile(String name, SafeFiles.ContentWriter content) {
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "png", "image/png",
            "jpg", "image/jpeg",
            "ttf", "font/ttf",
            "ogg", "audio/ogg",
            "mp3", "audio/mpeg",
            "wav", "audio/wav");

    static SiteFile of(String stem, String extension, byte[] bytes) {
        return new SiteFile(SiteFileNames.of(stem, Sha256.of(bytes), extension), out -> out.write(bytes));
    }

    String mediaType() {
        return MEDIA_TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
    }

    byte[] bytes() throws IOException {
        var bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        return bytes.toByteArray();
    }
}
