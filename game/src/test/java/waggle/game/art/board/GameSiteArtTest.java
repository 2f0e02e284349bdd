package waggle.game.art.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;

class GameSiteArtTest {
    @TempDir
    Path folder;

    @Test
    void aPackWithNoCoverIsShownByItsFirstLevel() throws IOException {
        Path source = folder.resolve("orchard");
        PackScaffold.create(source);
        Packer.of(source, PackOptions.DEFAULT).build();
        Path site = SiteBuilder.build(source.resolve("dist"), folder.resolve("site"), fraction -> {})
                .output();

        assertThat(site.resolve("art/logo.png")).isNotEmptyFile();
        try (Stream<Path> previews = Files.list(site.resolve("previews"))) {
            BufferedImage preview =
                    ImageIO.read(previews.findFirst().orElseThrow().toFile());
            Color grass = new Color(preview.getRGB(320, 20));
            assertThat(grass.getGreen()).isGreaterThan(grass.getRed() + 20).isGreaterThan(grass.getBlue() + 40);
        }
    }
}
