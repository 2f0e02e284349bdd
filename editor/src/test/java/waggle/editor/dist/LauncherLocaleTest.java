package waggle.editor.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher with a script in Java's place, which prints the encoding that Java would take for file names. */
@EnabledOnOs(OS.LINUX)
class LauncherLocaleTest {
    @ParameterizedTest
    @CsvSource({"C.UTF-8, ''", "'', ''", "POSIX, ''", "xx_YY.UTF-8, ''", "C.UTF-8, xx_YY.UTF-8"})
    void javaGetsAWorkingUtf8Locale(String lang, String timeLocale, @TempDir Path folder) throws IOException {
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.createFile(Files.createDirectory(folder.resolve("lib")).resolve("waggle-game.jar"));
        Path launcher = Files.copy(Path.of("src/dist/bin/waggle"), bin.resolve("waggle"));
        Path java = Files.writeString(bin.resolve("java"), "#!/bin/sh\nlocale charmap\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        var builder = new ProcessBuilder("sh", launcher.toString(), "list").redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("LANG", lang);
        builder.environment().put("LC_TIME", timeLocale);
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("WAGGLE_CACHE", folder.resolve("cache").toString());
        assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
                .isEqualTo("UTF-8\n");
    }
}
