package waggle.game.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopPlatformTest {
    @ParameterizedTest
    @CsvSource({
        "linux, Windows 11, amd64, waggle-2.0-windows-x64.zip",
        "mac, Mac OS X, aarch64, waggle-2.0-macos-aarch64.zip",
        "mac-aarch64, Mac OS X, x86_64, waggle-2.0-macos-x64.zip",
        "win, Linux, amd64, waggle-2.0-linux-x64.zip",
        "linux, Linux, aarch64, no zip for a Java on Linux aarch64"
    })
    void aZipForAnotherPlatformNamesTheRightOne(String classifier, String os, String arch, String expected) {
        assertThat(DesktopPlatform.mismatch("javafx-graphics-21-" + classifier + ".jar", os, arch, "2.0"))
                .hasValueSatisfying(line -> assertThat(line).contains(expected).hasLineCount(1));
    }

    @ParameterizedTest
    @CsvSource({
        "win, Windows 10, amd64",
        "mac, Mac OS X, x86_64",
        "mac-aarch64, Mac OS X, aarch64",
        "linux-aarch64, Linux, aarch64"
    })
    void aMatchingJavaFxIsAccepted(String classifier, String os, String arch) {
        assertThat(DesktopPlatform.mismatch("javafx-graphics-21-" + classifier + ".jar", os, arch, "2.0"))
                .isEmpty();
    }
}
