package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncodingTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "JDK 17 on a Windows console, sun.stdout.encoding=cp437 sun.stderr.encoding=cp437, true, IBM437, IBM437",
        "JDK 17 with output piped, sun.stderr.encoding=cp850, false, UTF-8, IBM850",
        "JDK 17 after chcp 65001, sun.stdout.encoding=cp65001 sun.stderr.encoding=cp65001, true, UTF-8, UTF-8",
        "JDK 25 on a Windows console, stdout.encoding=cp437 stderr.encoding=cp437, true, IBM437, IBM437",
        "JDK 25 with output piped, stdout.encoding=Cp1252 stderr.encoding=cp437, false, UTF-8, IBM437",
        "JDK 25 with errors in a file, stdout.encoding=cp437 stderr.encoding=Cp1252, true, IBM437, UTF-8",
        "JDK 25 on a console in the native encoding, stdout.encoding=Cp1252 stderr.encoding=Cp1252, true, Cp1252, Cp1252",
        "JDK 25 with both piped, stdout.encoding=Cp1252 stderr.encoding=Cp1252, false, UTF-8, UTF-8"
    })
    void aConsoleGetsItsOwnEncodingAndAPipeUtf8(
            String name, String settings, boolean terminal, Charset out, Charset err) {
        var system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        for (String setting : settings.split(" ", -1)) {
            String[] parts = setting.split("=", 2);
            system.setProperty(parts[0], parts[1]);
        }

        assertThat(ConsoleEncoding.of("stdout", system, () -> terminal)).isEqualTo(out);
        assertThat(ConsoleEncoding.of("stderr", system, () -> terminal)).isEqualTo(err);
    }
}
