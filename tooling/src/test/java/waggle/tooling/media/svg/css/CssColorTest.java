package waggle.tooling.media.svg.css;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CssColorTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Orange|#ffa500",
                "rgb(0%,40%,100%)|#0066ff",
                "rgb(255 153 0 / 50%)|#ff990080",
                "rgba(1,2,3)|#010203",
                "hsl(30,100%,50%)|#ff8000",
                "hsla(-.5turn 100% 25% / .2)|#00808033",
                "hwb(120 20% 20%)|#33cc33",
                "color(srgb 1 .6 0)|#ff9900",
                "color(display-p3 .9175 .2003 .1386)|#ff0000",
                "color(srgb-linear .2159 0 none)|#800000",
                "lab(54.29 80.8 69.89)|#ff0000",
                "lch(54.29 106.84 40.86)|#ff0000",
                "oklch(62.8% .2577 29.23)|#ff0000",
                "light-dark(rgb(255, 204, 0), black)|#ffcc00"
            })
    void reads(String text, String hex) {
        assertThat(CssColor.toHex(text)).isEqualTo(hex);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "#12", "#ggg", "rgb", "rgb(1,2)", "rgb(a,b,c)", "color()", "color(x 1 1 1)", "bee"})
    void doesNotGuess(String text) {
        assertThat(CssColor.toHex(text)).isNull();
    }
}
