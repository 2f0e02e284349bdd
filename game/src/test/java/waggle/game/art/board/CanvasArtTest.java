package waggle.game.art.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import waggle.game.system.JavaFx;
import waggle.game.ui.FxImages;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.tooling.media.image.Bitmaps;

class CanvasArtTest {
    @Test
    void aCanvasShowsTheSamePixelsAsATile() throws Exception {
        Level level =
                SampleBoards.of(SampleBoards.sample(Kind.WALL, 100, 100), SampleBoards.sample(Kind.FLOWER, 200, 200));
        BoardArt art = SampleBoards.art(level);
        JavaFx.start();

        Image drawn = WaitForAsyncUtils.asyncFx(() -> {
                    var canvas = new Canvas(500, 600);
                    GraphicsContext context = canvas.getGraphicsContext2D();
                    var painter =
                            new CanvasArt(art, FxImages.canvasTarget(context, 1.5, new Rectangle(-40, -30, 500, 600)));
                    painter.ground();
                    painter.objects(level.objects());
                    painter.hive();

                    return canvas.snapshot(null, null);
                })
                .get();

        BufferedImage pixels = Bitmaps.blank(500, 600);
        drawn.getPixelReader()
                .getPixels(0, 0, 500, 600, PixelFormat.getIntArgbPreInstance(), Bitmaps.data(pixels), 0, 500);
        assertThat(SampleBoards.difference(pixels, art.paint(PaintDepth.EVERYTHING, 1.5, -40, -30, 500, 600)))
                .isZero();
    }
}
