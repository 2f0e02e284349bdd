package waggle.tooling.version;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Waggle's version, which the build writes into a resource. */
public final class AppVersion {
    private AppVersion() {}

    public static String number() {
        try (InputStream in = Objects.requireNonNull(AppVersion.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What {@code --version} prints. */
    public static String line() {
        return "Waggle " + number();
    }
}
