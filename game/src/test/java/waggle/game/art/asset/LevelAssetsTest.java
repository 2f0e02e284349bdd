package waggle.game.art.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.game.art.board.SampleBoards;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.SpriteAnimation;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;
import waggle.levels.play.object.SpriteState;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.media.svg.UserSvgLoader;

class LevelAssetsTest {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'>%s</svg>";

    private final List<String> problems = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void aSheetIsCutRowByRow() throws IOException {
        BufferedImage sheet = filled(RED, 40, 40);
        sheet.getGraphics().drawImage(filled(BLUE, 20, 20), 0, 20, null);
        write(sheet, "png", folder.resolve("sheet.png"));
        SpriteAnimation animation =
                animation(new Sprite.SpriteSheet("sheet.png", 2, 2, 10, 0, 0, false, JsonExtras.NONE));

        assertThat(IntStream.range(0, animation.frames()).map(frame -> centre(animation, frame)))
                .containsExactly(RED, RED, BLUE, RED);
        assertThat(animation.frameAt(0.65)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"png, 7", "png, 1001", "svg, 7"})
    void noGapOrNeighbourShowsInAFrameAtAnySize(String format, int side) throws IOException {
        BufferedImage sheet = filled(0xff00ff00, 3 * side + 8, side + 2);
        var shapes = new StringBuilder(
                "<svg xmlns='http://www.w3.org/2000/svg' width='29' height='9'><rect width='29' height='9' fill='lime'/>");
        for (int i = 0; i < 3; i++) {
            sheet.getGraphics().drawImage(filled(i == 1 ? BLUE : RED, side, side), 1 + i * (side + 3), 1, null);
            shapes.append("<rect x='%d' y='1' width='7' height='7' fill='%s'/>"
                    .formatted(1 + i * 10, i == 1 ? "blue" : "red"));
        }
        write(sheet, "png", folder.resolve("sheet.png"));
        Files.writeString(folder.resolve("sheet.svg"), shapes + "</svg>");
        List<ImageFrame> frames =
                assets().frames(new Sprite.SpriteSheet("sheet." + format, 3, 1, 10, 1, 3, false, JsonExtras.NONE));
        assertThat(frames).hasSize(3);
        for (ImageFrame frame : frames) {
            for (int radius : new int[] {1, 2, 9, 100}) {
                assertThat(colors(frame, radius)).containsExactly(frame.index() == 1 ? BLUE : RED);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"153, 8", "86, 9", "70, 60"})
    void noThinLineIsLostWhenALargeImageIsShrunkOrSqueezed(int halfWidth, int halfHeight) throws IOException {
        BufferedImage lines = filled(0xffffffff, 2560, 144);
        for (int x = 0; x < 2560; x += 90) {
            lines.getGraphics().drawImage(filled(RED, 1, 144), x, 0, null);
        }
        write(lines, "png", folder.resolve("lines.png"));
        ImageFrame frame = assets().frames(Sprite.of("lines.png")).get(0);
        BufferedImage shown = CachedBitmap.of(new ImageFrame.Stretched(frame, halfWidth, halfHeight))
                .pixels();
        assertThat(IntStream.range(0, shown.getWidth())
                        .filter(x -> shown.getRGB(x, 1) != -1 && (x == 0 || shown.getRGB(x - 1, 1) == -1)))
                .hasSize(29);
    }

    @Test
    void aPixelatedImageStaysSharpWhenEnlarged() throws IOException {
        BufferedImage art = filled(RED, 4, 4);
        art.setRGB(1, 1, BLUE);
        write(art, "png", folder.resolve("art.png"));
        Sprite pixelated = new Sprite.SpriteSheet("art.png", 1, 1, 12, 0, 0, true, JsonExtras.NONE);
        assertThat(colors(assets().frames(pixelated).get(0), 50)).containsExactly(RED, BLUE);
        assertThat(colors(assets().frames(Sprite.of("art.png")).get(0), 50)).hasSizeGreaterThan(50);
    }

    private static int[] colors(ImageFrame frame, int radius) {
        return Arrays.stream(Bitmaps.data(CachedBitmap.of(frame.fitted(radius)).pixels()))
                .distinct()
                .toArray();
    }

    @Test
    void frameFilesMayBeOfEveryFormatAndInsideAZip() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("pack.zip"), Map.of("create", true))) {
            Path art = Files.createDirectory(zip.getPath("/art"));
            Path level = Files.createDirectory(zip.getPath("/levels")).resolve("one.json");
            write(filled(RED, 9, 9), "png", art.resolve("a.png"));
            write(filled(0xffffffff, 9, 9), "jpeg", art.resolve("b.jpg"));
            Files.writeString(art.resolve("c.svg"), SVG.formatted("<circle cx='10' cy='10' r='9' fill='#00f'/>"));
            SpriteAnimation animation =
                    animation(level, new Sprite.FrameList(List.of("../art/a.png", "../art/b.jpg", "../art/c.svg")));

            assertThat(IntStream.range(0, animation.frames()).map(frame -> centre(animation, frame)))
                    .containsExactly(RED, 0xffffffff, BLUE);
        }
    }

    @Test
    void aBackgroundCoversTheBoardAndNoMore() throws IOException {
        write(filled(RED, 10, 30), "png", folder.resolve("back.png"));
        BufferedImage board = new BoardArt(SampleBoards.of().with("background", "back.png"), assets())
                .paint(PaintDepth.GROUND, 1, 0, 0, 700, 400);

        assertThat(List.of(board.getRGB(20, 20), board.getRGB(580, 380))).containsOnly(RED);
        assertThat(board.getRGB(660, 200)).isNotEqualTo(RED);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindCanHaveACustomSprite(Kind kind) throws IOException {
        write(filled(BLUE, 9, 9), "png", folder.resolve("own.png"));
        Level level = SampleBoards.of(SampleBoards.sample(kind, 150, 100).with("sprite", Sprite.of("own.png")));
        int[] pixels = Bitmaps.data(new BoardArt(level, assets()).paint(PaintDepth.EVERYTHING, 1, 0, 0, 300, 200));

        assertThat(Arrays.stream(pixels).filter(pixel -> pixel == BLUE).count()).isGreaterThan(1000);
    }

    @Test
    void aChangedFileShowsInNewAssets() throws IOException {
        write(filled(RED, 9, 9), "png", folder.resolve("own.png"));
        assertThat(centre(animation(Sprite.of("own.png")), 0)).isEqualTo(RED);

        write(filled(BLUE, 9, 9), "png", folder.resolve("own.png"));
        assertThat(centre(animation(Sprite.of("own.png")), 0)).isEqualTo(BLUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing.png", "words.png", "cut.png", "broken.svg", "endless.svg", "/absolute.png", "."})
    void anImageThatFailsLeavesTheBuiltInSpriteAndIsReportedOnce(String name) throws IOException {
        Files.writeString(folder.resolve("words.png"), "No picture here");
        Files.writeString(folder.resolve("broken.svg"), "<svg><g></svg>");
        Files.writeString(folder.resolve("endless.svg"), SVG.formatted("<g id='a'><use href='#a'/></g>"));
        write(filled(RED, 99, 99), "png", folder.resolve("cut.png"));
        Files.write(folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(folder.resolve("cut.png")), 50));
        LevelObject star = Kind.STAR.create("star", 100, 100);
        var art = new BoardArt(
                SampleBoards.of(star.with("sprite", Sprite.of(name))).with("background", name), assets());

        assertThat(SampleBoards.difference(
                        art.paint(PaintDepth.EVERYTHING, 1, 0, 0, 200, 200),
                        SampleBoards.paint(SampleBoards.of(star), PaintDepth.EVERYTHING)))
                .isZero();
        art.paint(PaintDepth.EVERYTHING, 2, 0, 0, 300, 300);
        assertThat(problems).singleElement().asString().startsWith("The image " + name + " ");
    }

    @Test
    void theLargestImageIsDecodedSmallAndOnePixelMoreIsRefused() throws IOException {
        var red = new IndexColorModel(1, 2, new int[] {RED, BLUE}, 0, false, -1, java.awt.image.DataBuffer.TYPE_BYTE);
        write(new BufferedImage(8192, 8192, BufferedImage.TYPE_BYTE_BINARY, red), "png", folder.resolve("largest.png"));
        write(filled(RED, 8193, 1), "png", folder.resolve("over.png"));

        BufferedImage decoded =
                assets().frames(Sprite.of("largest.png")).get(0).source().pixels(8192);
        assertThat(decoded.getWidth()).isEqualTo(2048);
        assertThat(decoded.getRGB(2047, 2047)).isEqualTo(RED);
        assertThat(assets().frames(Sprite.of("over.png"))).isEmpty();
        assertThat(problems).singleElement().asString().contains("8193", "8192");
    }

    @Test
    void anSvgMayEmbedAnImage() throws IOException {
        write(filled(RED, 4, 4), "png", folder.resolve("inner.png"));
        String data = Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("inner.png")));
        Files.writeString(
                folder.resolve("own.svg"),
                SVG.formatted("<image width='20' height='20' href='data:image/png;base64," + data + "'/>"));

        assertThat(centre(animation(Sprite.of("own.svg")), 0)).isEqualTo(RED);
    }

    /** The drawing code is tried by itself too, since a file can change after it was checked. */
    @Test
    void anSvgFetchesNothingAndReadsNoOtherFile() throws IOException {
        write(filled(RED, 4, 4), "png", folder.resolve("secret.png"));
        var requests = new AtomicInteger();
        HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            String remote = "http://127.0.0.1:" + server.getAddress().getPort() + "/a.svg";
            for (String address : List.of(
                    remote, "secret.png", folder.resolve("secret.png").toUri().toString())) {
                String drawing = "<?xml-stylesheet href='@'?><!DOCTYPE svg SYSTEM '@' [<!ENTITY e SYSTEM '@'>]>"
                        + SVG.formatted(
                                "<style>@import url(@);</style><image width='20' height='20' href='@'/><use href='@#a'/>");
                Path file = Files.writeString(folder.resolve("own.svg"), drawing.replaceAll("@(?!import)", address));

                assertThatThrownBy(() -> UserSvgLoader.read(file)).hasMessageStartingWith("refers to");
                assertThat(assets().frames(Sprite.of("own.svg"))).isEmpty();
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    private LevelAssets assets() {
        return new LevelAssets(folder.resolve("level.json"), problems::add);
    }

    private SpriteAnimation animation(Sprite sprite) {
        return animation(folder.resolve("level.json"), sprite);
    }

    private SpriteAnimation animation(Path levelFile, Sprite sprite) {
        return new BoardArt(SampleBoards.of(), new LevelAssets(levelFile, problems::add))
                .look(Kind.STAR.create("star", 0, 0).with("sprite", sprite), SpriteState.NORMAL, 1);
    }

    private static int centre(SpriteAnimation animation, int frame) {
        BufferedImage pixels = SampleBoards.pixels(animation, frame, 0);
        return pixels.getRGB(pixels.getWidth() / 2, pixels.getHeight() / 2);
    }

    private static BufferedImage filled(int color, int width, int height) {
        var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(Bitmaps.data(image), color);
        return image;
    }

    private static void write(BufferedImage image, String format, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, format, out);
        }
    }
}
