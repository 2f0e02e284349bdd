package waggle.levels.media.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgDrawingTest {
    private static final String ORANGE = "ffffa500";
    private static final String CLEAR = "00000000";
    private static final String DISC = "<circle cx='50' cy='50' r='40' fill='orange'/>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "g .b{fill:orange}",
                "svg>g>circle.a.b{fill:orange}",
                "rect+circle{fill:orange}circle+rect,svg>circle{fill:red}",
                "#c{fill:orange}g .a.b{fill:red}",
                ".a{fill:red}.b{fill:orange}",
                ".b{fill:orange ! important}#c{fill:red}",
                ".b{fill:orange}@media (prefers-color-scheme:dark){.b{fill:white}}",
                ".b{fill:red}@media screen and (min-width:50px){.b{fill:orange}}@media print{.b{fill:red}}",
                "[id^='c']:last-child:not(.z):nth-child(2n){fill:orange}.b:hover{fill:red}",
                ":root{--x:orange}.b{fill:var(--x,red)}",
                ".b{fill:var(--none,var(--nor,orange))}",
                ".b{fill:orange;fill:nonsense(1 2 3)}",
                ".b{--x:var(--x);fill:orange;fill:var(--x)}",
                "g{fill:orange}.b{fill:inherit}",
                "g{color:orange}.b{fill:currentColor}",
                ".b{fill:url('#none') orange}",
                "/* } */ .b { /* ; */ FILL : ORANGE }",
                "@font-face{font-family:H;src:url(data:font/woff2;base64,AAAA)}.b{fill:orange}"
            })
    void theCascadeGivesTheRightColour(String css) throws IOException {
        assertCentreIsOrange(
                SampleSvg.of("<g><rect/><circle id='c' class='a b' cx='50' cy='50' r='40' fill='blue'/></g><style>"
                        + css + "</style>"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<switch><foreignObject requiredExtensions='x'/><g>@</g><rect width='99' height='99'/></switch>",
                "<switch><foreignObject><img xmlns='http://www.w3.org/1999/xhtml' src='a.png'/></foreignObject>@</switch>",
                "@<switch><g requiredFeatures='x'/><rect width='99' height='99'/></switch>",
                "<a xlink:href='page.html'>@</a>",
                "@<defs><filter id='unused'><feTile/></filter></defs>",
                "<g visibility='hidden'><g visibility='visible'>@</g><rect width='99' height='99'/></g>",
                "<rect id='r' width='5' height='5' fill='orange'/><use href='#r' x='10' y='10' transform='scale(4)'/>",
                "<rect x='40' y='-60' width='20' height='20' fill='orange' style='transform:rotate(.25turn)'/>",
                "<mask id='m' style='mask-type:alpha'><rect width='99' height='99'/></mask><g mask='url(#m)'>@</g>",
                "<clipPath id='c' transform='translate(45 45)'><rect width='9' height='9'/></clipPath><g clip-path='url(#c)'>@</g>",
                "<clipPath id='c'><path d='M0 0H99V99H0z'/><path d='M0 0V99H99V0z'/></clipPath><g clip-path='url(#c)'>@</g>",
                "@<clipPath id='c'><path clip-rule='evenodd' d='M0 0H99V99H0zM30 30H70V70H30z'/></clipPath>"
                        + "<rect width='99' height='99' clip-path='url(#c)'/>",
                "<pattern id='p' width='100' height='100' patternUnits='userSpaceOnUse'>@</pattern>"
                        + "<pattern id='q' href='#p'/><rect width='99' height='99' fill='url(#q)'/>",
                "<marker id='m'><rect width='3' height='3' fill='context-stroke'/></marker>"
                        + "<g style='marker:url(#m)' stroke='orange' stroke-width='10'><path d='M0 30H30'/></g>"
            })
    void drawsWhatEditorsExport(String content) throws IOException {
        assertCentreIsOrange(SampleSvg.of(content.replace("@", DISC)));
    }

    @Test
    void expandsPlainEntities() throws IOException {
        assertCentreIsOrange("<!DOCTYPE svg [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY st 'fill:orange'>]>"
                + "<svg xmlns='&ns;' viewBox='0 0 9 9'><rect width='9' height='9' style='&st;'/></svg>");
    }

    @Test
    void aFadedGroupHidesItsLowerShapesAndKeepsWhatOverhangs() throws IOException {
        SvgPicture picture = SampleSvg.load(SampleSvg.of("<filter id='f' width='9'><feOffset dx='50'/></filter>"
                + "<g opacity='.5'><rect width='20' height='20' fill='red'/><rect width='20' height='20' fill='blue'/>"
                + "<rect width='20' height='20' fill='lime' filter='url(#f)'/></g>"));

        assertThat(SampleSvg.colorAt(picture, 10, 10)).matches("(7f|80)0000ff");
        assertThat(SampleSvg.colorAt(picture, 60, 10)).matches("(7f|80)00ff00");
    }

    @Test
    void aFadedShapeHidesItsFillUnderItsStroke() throws IOException {
        SvgPicture picture = SampleSvg.load(
                SampleSvg.of(
                        "<rect x='20' y='20' width='60' height='60' fill='red' stroke='blue' stroke-width='20' opacity='.5'/>"));

        assertThat(SampleSvg.colorAt(picture, 25, 50)).endsWith("0000ff");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "width='400' viewBox='0 0 100 50'|400|200",
                "height='1in' viewBox='0,0,100,50'|192|96",
                "width='100%' height='100%' viewBox='5 5 30 60'|30|60",
                "width='2em' height='1em'|32|16",
                "width='9' height='9' style='width:40px;height:20px'|40|20"
            })
    void findsTheSize(String attributes, double width, double height) throws IOException {
        SvgPicture picture = SampleSvg.load("<svg " + attributes + "/>");

        assertThat(List.of(picture.width(), picture.height())).containsExactly(width, height);
    }

    @ParameterizedTest
    @CsvSource({
        "xMidYMid,25," + ORANGE,
        "xMidYMid,15," + CLEAR,
        "xMinYMin,15," + ORANGE,
        "xMinYMin,60," + CLEAR,
        "none,2," + ORANGE
    })
    void placesTheViewBoxAndDrawsBeyondIt(String alignment, int x, String color) throws IOException {
        SvgPicture picture = SampleSvg.load("<svg width='100' height='100' viewBox='0 0 40 100' preserveAspectRatio='"
                + alignment + "'><circle cx='20' cy='50' r='30' fill='orange'/></svg>");

        assertThat(SampleSvg.colorAt(picture, x, 50)).isEqualTo(color);
    }

    @Test
    void drawsTensOfThousandsOfShapes() throws IOException {
        assertCentreIsOrange(SampleSvg.of("<rect width='1' height='1'/>".repeat(25_600) + DISC));
    }

    private static void assertCentreIsOrange(String svg) throws IOException {
        SvgPicture picture = SampleSvg.load(svg);

        assertThat(SampleSvg.colorAt(picture, 50, 50)).isEqualTo(ORANGE);
        assertThat(picture.warnings()).isEmpty();
    }
}
