package waggle.web.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import waggle.levels.model.Theme;

class DataWriterTest {
    @Property(tries = 200, seed = "21")
    void anyTextComesBackAndNeedsNoEscaping(
            @ForAll String first, @ForAll @CharRange(from = 0, to = 127) String second) {
        String text = new DataWriter()
                .string(first)
                .integer(-7)
                .string(second)
                .decimal(-1.2346)
                .text();

        assertThat(text).matches("[ -~]*").doesNotContain("\"", "'", "\\", "<", ">", "&");
        var in = new DataReader(text);
        assertThat(List.of(in.string(), in.integer(), in.string(), in.decimal()))
                .containsExactly(first, -7, second, -1.235);
    }

    @Test
    void aSiteThatIsCutShortIsRefused() {
        var level = new WebLevel("levels/a b.json", "~100%", "00ff", Theme.FROST, "t.jpg", "l.js");
        var site = new WebSite(
                "Bees",
                List.of(new WebPack("id", "", "me", "two\nlines", true, "c.jpg", List.of(level))),
                Map.of("logo", "l.png"));
        String text = site.toText();

        assertThat(WebSite.parse(text)).isEqualTo(site);
        for (int length = 0; length < text.length(); length++) {
            String start = text.substring(0, length);
            assertThatIllegalArgumentException().isThrownBy(() -> WebSite.parse(start));
        }
    }
}
