package waggle.tooling.version;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;

/** Waggle's version, which the build writes into a resource. */
public final class AppVersion implements CommandLine.IVersionProvider {
    public static String number() {
        try (InputStream in = Objects.requireNonNull(AppVersion.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {"Waggle " + number()};
    }
}
