package waggle.tooling.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

class AssetCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg"})
    void anImageMayHaveASideOf8192AndNoMore(String format) throws IOException {
        assertThat(errorOf(image(format, 8192, 1))).isEmpty();
        assertThat(errorOf(image(format, 8193, 1))).startsWith("is 8193 x 1 px");
        assertThat(errorOf(image(format, 1, 8193))).startsWith("is 1 x 8193 px");
        assertThat(errorOf(Arrays.copyOf(image(format, 1, 1), 20))).isEqualTo("is cut short");
    }

    @Test
    void aFileOfNoUsableTypeIsRefusedWithTheCause() throws IOException {
        assertThat(errorOf("<html/>")).contains("holds a <html>");
        assertThat(errorOf("hello")).startsWith("is none of the usable types");
        assertThat(errorOf("")).isEqualTo("is empty");
        assertThat(errorOf("version https://git-lfs.example")).contains("git lfs pull");
        assertThat(errorOf("RIFF....WAVEfmt ")).isEmpty();
        assertThat(errorOf("ID3....")).isEmpty();
        assertThat(errorOf(new byte[] {-1, (byte) 0xfb, 0, 0})).isEmpty();
    }

    @Test
    void aSelfContainedSvgIsAcceptedInAnyEncoding() throws IOException {
        String svg = "<svg width='8192' height='100%'><use href='#a' fill=\"url( '#b')\"/><image href='" + embedded(1)
                + "'/></svg>";
        assertThat(errorOf(svg)).isEmpty();
        assertThat(errorOf(("\ufeff" + svg).getBytes(StandardCharsets.UTF_16LE)))
                .isEmpty();
    }

    @Test
    void anSvgThatIsTooLargeIsRejected() throws IOException {
        assertThat(errorOf("<svg width='100in' height='1'/>")).startsWith("is 9600 x 1 px");
        assertThat(errorOf("<svg><image href='" + embedded(9000) + "'/></svg>")).contains("9000 x 1");
        assertThat(errorOf("<svg>" + "<g>".repeat(200))).contains("nests");
        assertThat(errorOf("<!DOCTYPE svg [<!ENTITY b 'b'><!ENTITY a '&b;&b;'>]><svg>&a;</svg>"))
                .contains("entity a");
    }

    @Test
    void anSvgWithAnExternalReferenceIsRejectedAndNothingIsFetched() throws IOException {
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        AtomicInteger requests = new AtomicInteger();
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/x";
            for (String svg : List.of(
                    "<svg><image href='@'/></svg>",
                    "<svg xmlns:x='http://www.w3.org/1999/xlink'><use x:href='@#a'/></svg>",
                    "<svg><rect style='fill: URL(@)'/></svg>",
                    "<svg><style>&#64;import '@';</style></svg>",
                    "<?xml-stylesheet href='@'?><svg/>",
                    "<!DOCTYPE svg [<!ENTITY a SYSTEM '@'>]><svg>&a;</svg>",
                    "<!DOCTYPE svg [<!ENTITY % a SYSTEM '@'> %a;]><svg/>")) {
                assertThat(errorOf(svg.replace("@", url)))
                        .startsWith("refers to")
                        .contains(url);
            }
            assertThat(errorOf("<svg><set attributeName='href' to='b.png'/></svg>"))
                    .startsWith("refers to");
            assertThat(errorOf("<svg><image href='b.png'/></svg>")).startsWith("refers to b.png");
            assertThat(errorOf("<!DOCTYPE svg SYSTEM '" + url + "'><svg/>")).isEmpty();
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<svg>|SVG_MALFORMED",
                "<html/>|ASSET_CONTENT_MISMATCH",
                "<svg width='9000'/>|IMAGE_SIZE_OUT_OF_RANGE",
                "<svg><script/></svg>|SVG_ACTIVE_CONTENT",
                "<svg><image href='b.png'/></svg>|SVG_EXTERNAL_REFERENCE",
                "<!DOCTYPE svg [<!ENTITY a '&b;'>]><svg/>|SVG_ENTITY"
            })
    void anSvgErrorKeepsItsCodeThroughTheXmlParser(String svg, ProblemCode code) {
        assertThatThrownBy(() -> AssetCheck.safe(new ByteArrayInputStream(svg.getBytes(UTF_8))))
                .isInstanceOfSatisfying(
                        AssetException.class, e -> assertThat(e.code()).isEqualTo(code));
    }

    private static String embedded(int width) throws IOException {
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(image("png", width, 1));
    }

    private static byte[] image(String format, int width, int height) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    private static String errorOf(String content) throws IOException {
        return errorOf(content.getBytes(UTF_8));
    }

    private static String errorOf(byte[] content) throws IOException {
        try {
            AssetCheck.safe(new ByteArrayInputStream(content));
            return "";
        } catch (AssetException e) {
            return e.getMessage();
        }
    }
}
