package waggle.editor.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** jpackage reads a system's options only on that system, so the other systems' are checked here. */
class InstallerOptionsTest {
    private static final Pattern DIST_FILE = Pattern.compile("src/dist/\\S+\\.\\w+");

    @ParameterizedTest
    @CsvSource({"linux, .png, 89504e47", "windows, .ico, 00000100", "mac, .icns, 69636e73"})
    void everyIconIsInItsSystemsFormat(String system, String extension, String magic) throws IOException {
        assertThat(filesNamedBy(options(system)))
                .filteredOn(file -> !file.toString().endsWith(".properties"))
                .isNotEmpty()
                .allSatisfy(icon -> {
                    assertThat(icon.toString()).endsWith(extension);
                    assertThat(Files.readAllBytes(icon))
                            .startsWith(HexFormat.of().parseHex(magic));
                });
    }

    @Test
    void oneWindowsLauncherHasAConsoleAndShowsItsErrorsThere() throws IOException {
        assertThat(filesNamedBy(options("windows")))
                .filteredOn(file -> file.toString().endsWith(".properties"))
                .map(Files::readString)
                .filteredOn(launcher -> launcher.contains("win-console=true"))
                .singleElement()
                .asString()
                .contains("java-options=")
                .doesNotContain("waggle.app");
    }

    private static Path options(String system) {
        return Path.of("src/dist/installer", system + ".options");
    }

    /** Includes the files that those name in turn. */
    private static List<Path> filesNamedBy(Path options) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String name : DIST_FILE
                .matcher(Files.readString(options))
                .results()
                .map(MatchResult::group)
                .toList()) {
            files.add(Path.of(name));
            if (name.endsWith(".properties")) {
                files.addAll(filesNamedBy(Path.of(name)));
            }
        }
        return files;
    }
}
