package waggle.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    private static final String[] RECEIVED = {"as", "received"};

    @Test
    void argumentsInAsciiStayAsJavaGaveThem() {
        assertThat(WindowsArguments.fromArguments("check *.json", RECEIVED)).isSameAs(RECEIVED);
        assertThat(WindowsArguments.fromCommandLine("\"C:\\Сад\\waggle.exe\"", RECEIVED))
                .isSameAs(RECEIVED);
    }

    @Test
    void theArgumentsFollowTheMainClassOrTheInstalledProgram() {
        assertThat(WindowsArguments.fromCommandLine("javaw -cp \"a b\" waggle.tooling.cli.Main play माला", RECEIVED))
                .containsExactly("play", "माला");
        assertThat(WindowsArguments.fromCommandLine("\"C:\\My apps\\waggle.exe\" \"C:\\ป่า 1.beepack\"", RECEIVED))
                .containsExactly("C:\\ป่า 1.beepack");
    }

    @Test
    void quotesAndBackslashesFollowWindowsRules() {
        assertThat(WindowsArguments.fromArguments(
                        " ă  \"\" \\\\host\\a \"b c\\\\\" d\\\"e \"f\"\"g\" --out=\"h i\" ", RECEIVED))
                .containsExactly("ă", "", "\\\\host\\a", "b c\\", "d\"e", "f\"g", "--out=h i");
    }

    @Test
    void wildcardsOutsideQuotesAreExpanded(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("蜂[1].json"));
        Files.createFile(folder.resolve("蜂[2].json"));
        String start = folder + "/蜂[";
        assertThat(WindowsArguments.fromArguments("\"%1$s\"*.json \"%1$s*\" 蜂?".formatted(start), RECEIVED))
                .containsExactly(start + "1].json", start + "2].json", start + "*", "蜂?");
    }
}
