package waggle.levels.io;

import java.nio.file.Path;
import java.util.Map;

/** The folder for progress, settings, recovery files and installed packs. */
public final class WaggleHome {
    private WaggleHome() {}

    /** {@code WAGGLE_HOME}, or the platform's usual place. The folder may not exist yet. */
    public static Path path() {
        return path(System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "/")));
    }

    static Path path(Map<String, String> environment, String os, Path accountHome) {
        String chosen = environment.getOrDefault("WAGGLE_HOME", "");
        if (!chosen.isBlank()) {
            return Path.of(chosen).toAbsolutePath();
        }
        if (os.startsWith("Windows")) {
            return folder(environment, "APPDATA", accountHome.resolve("AppData/Roaming"))
                    .resolve("Waggle");
        }
        // Java gives "?" for an account that has no home, which would be a path inside the working folder.
        Path home = folder(
                environment,
                "HOME",
                accountHome.isAbsolute() ? accountHome : Path.of(System.getProperty("java.io.tmpdir")));
        return os.startsWith("Mac")
                ? home.resolve("Library/Application Support/Waggle")
                : folder(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                        .resolve("waggle");
    }

    private static Path folder(Map<String, String> environment, String variable, Path otherwise) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : otherwise;
    }
}
