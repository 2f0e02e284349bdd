package waggle.editor.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.system.DesktopPlatform;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.version.AppVersion;

/** Unpacks each zip, and starts it with this system's launcher. */
@EnabledIfSystemProperty(named = PlatformZip.FOLDER_PROPERTY, matches = ".+")
class ZipLaunchIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void theRightZipDrawsTheGameAndTheOthersNameItInOneLine(DesktopPlatform platform) throws Exception {
        Optional<DesktopPlatform> here =
                DesktopPlatform.of(System.getProperty("os.name"), System.getProperty("os.arch"));
        assumeTrue(here.isPresent(), "There is no zip for this machine");
        unpack(platform);

        Process process = start("play", "--screenshot", "shot.png");
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        if (platform == here.get()) {
            assertThat(output).isEmpty();
            assertThat(process.waitFor()).isZero();
            assertThat(folder.resolve("shot.png")).isNotEmptyFile();
        } else {
            assertThat(output).contains(here.get().zipName(AppVersion.number())).hasLineCount(1);
            assertThat(process.waitFor()).isOne();
        }
    }

    @Test
    void theCompilerOptionsOfABuildAddNothingToItsOutput() throws Exception {
        unpack(DesktopPlatform.LINUX_X64);
        PackScaffold.create(folder.resolve("orchard"));

        Process process = start("pack", "orchard", "--json");

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .startsWith("{\"ok\": true")
                .hasLineCount(1);
        assertThat(process.waitFor()).isZero();
    }

    private void unpack(DesktopPlatform platform) throws IOException {
        try (var zip = new PlatformZip(platform)) {
            zip.unpackTo(folder.resolve("my apps"));
        }
    }

    private Process start(String... arguments) throws IOException {
        Path launcher = folder.resolve("my apps").resolve(OS.WINDOWS.isCurrentOs() ? "bin/waggle.cmd" : "bin/waggle");
        var builder = new ProcessBuilder(launcher.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("WAGGLE_HOME", folder.resolve("home").toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.start();
    }
}
