package waggle.levels.io;

import java.nio.file.Path;
import java.util.Map;

/** The folder for progress, settings, recovery files and installed packs. */
public final class WaggleHome {
    private WaggleHome() {}

    /** {@code WAGGLE_HOME}, or the platform's default location. The folder may not exist yet. */
    public static Path path() {
        return path(System.getenv(), System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "/")));
    }

    static Path path(Map<String, String> environment, String os, Path userHome) {
        String override = environment.getOrDefault("WAGGLE_HOME", "");
        if (!override.isBlank()) {
            return Path.of(override).toAbsolutePath();
        }
        if (os.startsWith("Windows")) {
            return folder(environment, "APPDATA", userHome.resolve("AppData/Roaming"))
                    .resolve("Waggle");
        }
        // Java gives "?" for an account that has no home, which would be a path inside the working folder.
        Path home = folder(
                environment, "HOME", userHome.isAbsolute() ? userHome : Path.of(System.getProperty("java.io.tmpdir")));
        return os.startsWith("Mac")
                ? home.resolve("Library/Application Support/Waggle")
                : folder(environment, "XDG_DATA_HOME", home.resolve(".local/share"))
                        .resolve("waggle");
    }

    private static Path folder(Map<String, String> environment, String variable, Path fallback) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : fallback;
    }
}
