package waggle.tooling.pack.build;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import waggle.levels.model.Level;

/**
 * Identifies the code that produces a pack's bytes. A release number is not enough, because in a checkout the code
 * changes while the number stays the same, and another JDK may compress differently.
 */
public final class ToolVersion {
    public static final String VALUE = System.getProperty("java.vm.version") + " " + codeChecksum(Level.class) + " "
            + codeChecksum(ToolVersion.class);

    private ToolVersion() {}

    /** Returns a checksum that changes whenever the jar or the folder that holds the class changes. */
    public static long codeChecksum(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            Path code = Path.of(source.getLocation().toURI());
            if (Files.isDirectory(code)) {
                try (Stream<Path> files = Files.walk(code)) {
                    return files.mapToLong(file -> file.toFile().lastModified()).sum();
                }
            }
            CRC32 crc = new CRC32();
            crc.update(Files.readAllBytes(code));
            return crc.getValue();
        } catch (IOException | URISyntaxException | RuntimeException e) {
            // A unique value, so that no cached result is reused.
            return System.nanoTime();
        }
    }
}
