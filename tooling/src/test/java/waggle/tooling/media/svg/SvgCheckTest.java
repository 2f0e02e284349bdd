package waggle.tooling.media.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetWarning;
import waggle.tooling.media.image.Bitmaps;

class SvgCheckTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<rect style='mix-blend-mode:multiply'/>|mix-blend-mode: multiply",
                "<filter id='f'><feMorphology/></filter><rect filter='url(#f)'/>|<feMorphology>",
                "<filter id='f'><feBlend in2='BackgroundImage'/></filter><rect filter='url(#f)'/>|BackgroundImage",
                "<rect style='filter:blur(2px)'/>|filter: blur(2px)",
                "<rect fill='color-mix(in srgb,red,blue)'/>|color-mix",
                "<rect><animate attributeName='x' to='9' dur='1s'/></rect>|animation",
                "<style>rect{animation:spin 1s}</style><rect/>|animation",
                "<style>g:has(a){fill:red}</style>|g:has(a)",
                "<foreignObject/>|<foreignObject>",
                "<g id='a' font-family='Lobster, serif'><text>a</text></g>|Lobster",
                "<text>a &#x1F41D;</text>|U+1F41D",
                "<text text-anchor='end'>a<tspan x='9' dy='5%'>b</tspan><tspan x='9'>c</tspan></text>|right-aligned lines",
                "<text text-decoration='underline'>a</text>|underline",
                "<mask id='m'><rect mask='url(#m)'/></mask><rect mask='url(#m)'/>|a reference to itself"
            })
    void warnsOfWhatIsNotDrawnWithItsLineAndARemedy(String content, String feature) throws IOException {
        assertThat(SvgCheck.usable(stream(SampleSvg.of("\n" + content))).warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains(feature, "(line 2); "));
    }

    static Stream<Arguments> tooComplex() {
        String doubling = IntStream.range(0, 30)
                .mapToObj(i -> "<g id='g%d'><use href='#g%d'/><use href='#g%<d'/></g>".formatted(i, i + 1))
                .collect(Collectors.joining());
        String variables = IntStream.range(0, 15)
                .mapToObj(i -> "--v" + i + ":" + ("var(--v" + (i + 1) + ",a)").repeat(9))
                .collect(Collectors.joining(";"));
        String filtered = "<rect width='100' height='100' filter='url(#f)'/>";
        return Stream.of(
                Arguments.of("each copy", doubling),
                Arguments.of("more than 100000 elements", "<g/>".repeat(100_000)),
                Arguments.of("holds itself", "<g id='a'><use href='#a'/></g>"),
                Arguments.of("styles", "<g style='" + variables + ";fill:var(--v0)'/>"),
                Arguments.of(
                        "styles",
                        "<style>a " + "g ".repeat(30) + "{fill:red}</style>" + "<g>".repeat(60) + "</g>".repeat(60)),
                Arguments.of(
                        "blur on line 1", "<filter id='f'><feGaussianBlur stdDeviation='9000'/></filter>" + filtered),
                Arguments.of(
                        "too long to paint",
                        "<pattern id='p' width='1' height='1'>" + "<rect width='99' height='99'/>".repeat(200)
                                + "</pattern>" + "<rect width='99' height='99' fill='url(#p)'/>".repeat(200)),
                Arguments.of(
                        "dashes",
                        "<pattern id='p' width='1' height='1'><path d='M0 0L99 99' stroke='red' stroke-dasharray='.00001'/></pattern><rect width='99' height='99' fill='url(#p)'/>"),
                Arguments.of("dashes", "<path d='M0 0L99 99' stroke='red' stroke-dasharray='.00001' opacity='.5'/>"),
                Arguments.of("dashes", "<path d='M0 0L99 99' stroke='red' stroke-dasharray='.00001'/>"));
    }

    /** Such files are in released packs, which must still install. */
    @ParameterizedTest(name = "{0}")
    @MethodSource
    void tooComplex(String cause, String content) throws IOException {
        SvgCheck.safe(stream(SampleSvg.of(content)));

        assertThatThrownBy(() -> SvgCheck.usable(stream(SampleSvg.of(content))))
                .hasMessageContaining(cause)
                .hasFieldOrPropertyWithValue("code", ProblemCode.SVG_TOO_COMPLEX);
    }

    @Test
    void aSlowPictureIsDrawnSmallerAndSaysSo() throws IOException {
        SvgPicture picture =
                SampleSvg.load(SampleSvg.of("<path d='M0 0L99 99' stroke='red' stroke-dasharray='.003'/>"));

        assertThat(picture.warnings()).extracting(AssetWarning::code).containsExactly(ProblemCode.SVG_TOO_COMPLEX);
        assertThat(picture.draw(2048).getWidth()).isBetween(256, 1023);
    }

    static Stream<String> entitiesAreBounded() {
        String many = IntStream.range(0, 2_001)
                .mapToObj(i -> "<!ENTITY e" + i + " ''>")
                .collect(Collectors.joining());
        return Stream.of(
                many + "]><svg/>",
                "<!ENTITY a '" + "a".repeat(4_097) + "'>]><svg/>",
                "<!ENTITY a '&#38;b;'>]><svg/>",
                "<!ENTITY % a 'b'>]><svg/>",
                "<!ENTITY a '" + "a".repeat(4_000) + "'>]><svg>" + "&a;".repeat(3_000) + "</svg>");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void entitiesAreBounded(String rest) {
        assertThatThrownBy(() -> SvgCheck.safe(stream("<!DOCTYPE svg [" + rest)))
                .hasMessageContaining("entit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<foreignObject><script/></foreignObject>",
                "<foreignObject/><image href='a.png'/>",
                "<a href='a.html'><image href='a.png'/></a>",
                "<style>@font-face{src:url(a.woff)}</style>"
            })
    void stillRefusesScriptsAndOtherFiles(String content) {
        assertThatThrownBy(() -> SvgCheck.safe(stream(SampleSvg.of(content)))).isInstanceOf(AssetException.class);
    }

    @Test
    void theLoaderReadsNoOtherFileEvenWithoutTheValidator(@TempDir Path folder) throws IOException {
        Path other =
                Files.writeString(folder.resolve("other.svg"), SampleSvg.of("<rect id='a' width='99' height='99'/>"));
        String svg = "<!DOCTYPE svg SYSTEM '@' [<!ENTITY e SYSTEM '@'>]>"
                + SampleSvg.of("&e;<image width='99' height='99' href='@'/><use href='@#a'/>");

        SvgPicture picture = UserSvgLoader.readValidated(
                svg.replace("@", other.toUri().toString()).getBytes(StandardCharsets.UTF_8));

        assertThat(Bitmaps.data(picture.draw(20))).containsOnly(0);
    }

    private static InputStream stream(String svg) {
        return new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8));
    }
}
