package waggle.levels.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainTextTest {
    @Test
    void aLongValueIsNeverCutInsideACharacter() {
        String bee = Character.toString(0x1f41d);
        assertThat(PlainText.quote("a".repeat(59) + bee + "z")).isEqualTo('"' + "a".repeat(59) + "…\"");
        assertThat(PlainText.quote("a".repeat(58) + bee + "z")).isEqualTo('"' + "a".repeat(58) + bee + "…\"");
    }
}
