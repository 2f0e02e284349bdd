package waggle.editor.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import waggle.game.startup.DesktopPlatform;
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
        Path app = folder.resolve("my apps");
        try (var zip = new PlatformZip(platform)) {
            zip.unpackTo(app);
        }
        Path launcher = app.resolve(OS.WINDOWS.isCurrentOs() ? "bin/waggle.cmd" : "bin/waggle");
        var builder = new ProcessBuilder(launcher.toString(), "play", "--screenshot", "shot.png")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");

        Process process = builder.start();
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
}
