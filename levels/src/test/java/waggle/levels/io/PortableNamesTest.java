package waggle.levels.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortableNamesTest {
    @ParameterizedTest
    @CsvSource({
        "con, _con",
        "AUX.json, _AUX.json",
        "nul .tar.gz, _nul .tar.gz",
        "Com1.png, _Com1.png",
        "lpt², _lpt²",
        "CONIN$, _CONIN$",
        "what?.png, what_.png",
        "a:b|c, a_b_c",
        "end., end_",
        "'end ', end_"
    })
    void aNameThatWindowsCannotStoreIsReportedAndReplaced(String name, String portable) {
        assertThat(PortableNames.problem("../art/" + name)).isPresent();
        assertThat(PortableNames.of(name)).isEqualTo(portable);
        assertThat(PortableNames.problem(portable)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"console.json", "con-2.json", "com10", "coma", "a.con", "blüte (1).png", ".hidden"})
    void otherNamesAreKept(String name) {
        assertThat(PortableNames.problem("./" + name)).isEmpty();
        assertThat(PortableNames.of(name)).isEqualTo(name);
    }
}
