package waggle.game.input.gamepad;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.system.Configuration;

class SdlGamepadsTest {
    @TempDir
    Path folder;

    /** Runs in a JVM of its own, because a JVM loads SDL once. */
    public static final class SdlOpener {
        private SdlOpener() {}

        public static void main(String[] args) {
            System.out.print(SdlGamepads.open(Path.of(args[0])).isPresent());
        }
    }

    @Test
    void withoutTheNativeLibrariesNothingIsPrintedOrWritten() throws Exception {
        List<String> classPath = new ArrayList<>();
        for (Class<?> type : List.of(SdlOpener.class, SdlGamepads.class, Configuration.class, SDLInit.class)) {
            classPath.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        var builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        SdlOpener.class.getName(),
                        folder.resolve("natives").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");

        Process process = builder.start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("false");
        assertThat(process.waitFor()).isZero();
        assertThat(folder).isEmptyDirectory();
    }
}
