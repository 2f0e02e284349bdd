package waggle.tooling.media.svg;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.tooling.media.image.Bitmaps;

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
                "<linearGradient id='a'><stop stop-color='orange'/></linearGradient><linearGradient id='b' href='#a'/>"
                        + "<pattern id='q' width='1' height='1'><rect width='99' height='99' fill='url(#b)'/></pattern>"
                        + "<pattern id='p' width='1' height='1'><rect width='99' height='99' fill='url(#q)'/></pattern>"
                        + "<rect width='99' height='99' fill='url(#p)'/>",
                "<pattern id='p' width='1' height='1' viewBox='0 0 2 2' fill='orange'><circle cx='1' cy='1' r='.2'/></pattern>"
                        + "<rect width='99' height='99' fill='url(#p)'/>",
                "@<pattern id='p' width='1' height='1' patternTransform='scale(0)'><rect width='99' height='99'/></pattern>"
                        + "<rect width='99' height='99' fill='url(#p)'/>",
                "@<pattern id='p' width='1' height='1'/><rect width='1e400' height='9' fill='url(#p)'/>",
                "<path d='M50 50z' stroke='orange' stroke-width='9' stroke-linecap='round'/>",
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
    void aFadedInnerPictureIsOneLayer() throws IOException {
        SvgPicture picture = SampleSvg.load(
                SampleSvg.of(
                        "<svg opacity='.5'><rect width='20' height='20' fill='red'/><rect width='20' height='20' fill='blue'/></svg>"));

        assertThat(SampleSvg.colorAt(picture, 10, 10)).matches("(7f|80)0000ff");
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

    @ParameterizedTest
    @ValueSource(strings = {"width='7.3' height='7.3'", "width='900' height='900'"})
    void aPatternHasNoGapsBetweenItsTiles(String size) throws IOException {
        SvgPicture picture = SampleSvg.load(patterned("x='40.4' y='20.5' " + size, size));

        assertThat(Bitmaps.data(picture.draw(100))).containsOnly(HexFormat.fromHexDigits(ORANGE));
    }

    @Test
    void aTurnedAndEnlargedPatternIsTurnedOnceAndSharp() throws IOException {
        SvgPicture picture = SampleSvg.load(
                patterned("width='2' height='2' patternTransform='rotate(90) scale(20)'", "width='1' height='2'"));

        assertThat(SampleSvg.colorAt(picture, 30, 18)).isEqualTo(ORANGE);
        assertThat(SampleSvg.colorAt(picture, 10, 21)).isEqualTo(CLEAR);
    }

    @Test
    void aTileFarLargerThanThePictureIsSharpAndRepeats() throws IOException {
        SvgPicture picture =
                SampleSvg.load(patterned("x='50' width='9000' height='9000'", "x='10' width='8980' height='30'"));

        BufferedImage pixels = picture.draw(100);
        assertThat(IntStream.of(38, 41, 58, 61).map(x -> pixels.getRGB(x, 28) >>> 24))
                .containsExactly(255, 0, 0, 255);
    }

    private static String patterned(String tile, String stripe) {
        return SampleSvg.of("<pattern id='p' patternUnits='userSpaceOnUse' " + tile + "><rect fill='orange' " + stripe
                + "/></pattern><rect width='100' height='100' fill='url(#p)'/>");
    }

    /** Figma writes an image as a pattern, and Photoshop writes "img" for "image". */
    @ParameterizedTest
    @CsvSource({"image/png,png", "img/png,png", "image/gif,gif"})
    void anEnlargedImageKeepsItsEdges(String mediaType, String format) throws IOException {
        var image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, HexFormat.fromHexDigits(ORANGE));
        var file = new ByteArrayOutputStream();
        ImageIO.write(image, format, file);
        SvgPicture picture = SampleSvg.load(SampleSvg.of("<rect width='100' height='100' fill='url(#p)'/><defs>"
                + "<pattern id='p' patternContentUnits='objectBoundingBox' width='1' height='1'><use href='#i' transform='scale(.5 1)'/></pattern>"
                + "<image id='i' href='data:" + mediaType + ";base64,"
                + Base64.getEncoder().encodeToString(file.toByteArray()) + "'/></defs>"));

        assertThat(SampleSvg.colorAt(picture, 20, 99)).isEqualTo(ORANGE);
        assertThat(SampleSvg.colorAt(picture, 99, 0)).isEqualTo("ff000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@", "<clipPath id='c'>@</clipPath><rect width='100' height='100' clip-path='url(#c)'/>"})
    void eachLineOfATextIsCentredByItself(String use) throws IOException {
        BufferedImage pixels = SampleSvg.load(
                        SampleSvg.of(
                                use.replace(
                                        "@",
                                        "<text x='50' y='40' font-size='20' text-anchor='middle'>H<tspan x='50' dy='2em'>HHHH</tspan></text>")))
                .draw(100);

        for (int y : new int[] {35, 75}) {
            IntSummaryStatistics ink = IntStream.range(0, 100)
                    .filter(x -> pixels.getRGB(x, y) != 0)
                    .summaryStatistics();
            assertThat((ink.getMin() + ink.getMax()) / 2).isBetween(48, 51);
        }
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<path d='M20.1 20.1l59.7 0l0 59.7l-59.7 0l0 -59.7z'/>",
                "<path d='m5 5m15.1 15.1h59.7v59.7h-59.7v-59.7z'/>",
                "<path d='M20.1 20.1l59.7 0l0 59.7l-59.7 0c0 -20 0 -59.7 0 -59.7z'/>",
                "<path d='M20.1 20.1l59.7 0l0 59.7l-59.7 0l0 -59.7L20.1 20.1z'/>",
                "<path d='M20.1 20.1l59.7 0l0 59.7l-59.7 0l0.001 -59.701z'/>",
                "<path d='M20.1 20.1H79.8V79.8v0H20.1h0z'/>",
                "<g opacity='0.999'><path d='M20.1 20.1l59.7 0l0 59.7l-59.7 0l0 -59.7z'/></g>",
                "<defs><path id='p' d='M20.1 20.1l59.7 0l0 59.7l-59.7 0l0 -59.7z'/></defs><use href='#p'/>",
                "<polygon points='20.1,20.1 79.8,20.1 79.8,79.8 79.8,79.8 20.1,79.8 20.1,79.8 20.1,20.1'/>",
                "<polygon points='20.1,20.1 79.8,20.1 79.8,79.8 20.1,79.8 20.101,20.099'/>"
            })
    void aStepOfAlmostNoLengthLeavesACornerSquare(String shape) throws IOException {
        String group = "<g fill='none' stroke='orange' stroke-width='16'>%s</g>";
        int[] drawn = Bitmaps.data(
                SampleSvg.load(SampleSvg.of(group.formatted(shape))).draw(100));
        int[] square = Bitmaps.data(
                SampleSvg.load(SampleSvg.of(group.formatted("<rect x='20.1' y='20.1' width='59.7' height='59.7'/>")))
                        .draw(100));

        assertThat(IntStream.range(0, drawn.length).filter(i -> Math.abs((drawn[i] >>> 24) - (square[i] >>> 24)) > 64))
                .isEmpty();
    }
}
