package waggle.levels.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceExcerptTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void theLineIsShownInTheFilesOwnEncoding(String charset) throws IOException {
        assertThat(SourceExcerpt.of(firstError("\ufeff{\r\n  \"name\": \"Süß\" oops\r\n}", charset)))
                .hasValue("\"name\": \"Süß\" oops");
        assertThat(SourceExcerpt.of(firstError("\ufeff{oops}", charset))).hasValue("{oops}");
    }

    @Test
    void aLongLineIsNotCutInsideACharacter() throws IOException {
        assertThat(SourceExcerpt.of(firstError("{" + "🐝".repeat(200), "UTF-8")))
                .hasValue("{" + "🐝".repeat(99));
    }

    private Problem firstError(String text, String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("level.json"), text, Charset.forName(charset));
        return LevelReader.read(file).errors().get(0);
    }
}
