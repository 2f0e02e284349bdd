package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaggleHomeTest {
    private static final Path HOME = Path.of("home").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "Linux, .local/share/waggle",
        "Mac OS X, Library/Application Support/Waggle",
        "Windows 11, AppData/Roaming/Waggle"
    })
    void isThePlatformsDefaultLocation(String os, String expected) {
        assertThat(WaggleHome.path(Map.of("XDG_DATA_HOME", "relative"), os, HOME))
                .isEqualTo(HOME.resolve(expected));
    }

    @Test
    void theEnvironmentOverridesIt() {
        assertThat(WaggleHome.path(Map.of("WAGGLE_HOME", "mine"), "Linux", HOME))
                .isEqualTo(Path.of("mine").toAbsolutePath());
    }

    @Test
    void anAccountWithNoHomeNeverGetsTheWorkingFolder() {
        // Java gives "?", which is no legal path on Windows. Any relative path stands for it.
        assertThat(WaggleHome.path(Map.of(), "Linux", Path.of("unknown")))
                .startsWithRaw(Path.of(System.getProperty("java.io.tmpdir")));
    }
}
