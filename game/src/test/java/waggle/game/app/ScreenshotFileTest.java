package waggle.game.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.io.ForeignFileException;

class ScreenshotFileTest {
    private static BufferedImage noise(int side, long seed) {
        var image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, side, side, new Random(seed).ints(side * (long) side).toArray(), 0, side);
        return image;
    }

    @Test
    void aScreenshotReplacesAnEarlierOneAndNothingElse(@TempDir Path folder) throws IOException {
        Path shot = Files.createFile(folder.resolve("shot.png"));
        ScreenshotFile.write(noise(200, 1), shot);
        ScreenshotFile.write(noise(200, 2), shot);
        assertThat(ImageIO.read(shot.toFile()).getRGB(0, 0))
                .isEqualTo(noise(200, 2).getRGB(0, 0));

        Path sprite = folder.resolve("rose.png");
        ImageIO.write(noise(32, 3), "png", sprite.toFile());
        for (Path mine : List.of(sprite, Files.writeString(folder.resolve("level.json"), "{}"))) {
            byte[] before = Files.readAllBytes(mine);
            assertThatThrownBy(() -> ScreenshotFile.write(noise(200, 1), mine))
                    .isInstanceOf(ForeignFileException.class);
            assertThat(mine).hasBinaryContent(before);
        }
    }
}
