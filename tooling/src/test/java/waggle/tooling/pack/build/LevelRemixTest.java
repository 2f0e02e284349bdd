package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.classic.ClassicBoard;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.LevelRemix;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

class LevelRemixTest {
    @TempDir
    Path folder;

    @Test
    void aBuiltPacksLevelComesWithItsAssetsCreditAndLicenceAndPacksAgain() throws IOException {
        Path source = folder.resolve("orchard");
        Path file = PackScaffold.create(source);
        ImageIO.write(
                new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB),
                "png",
                source.resolve("sky.png").toFile());
        Level original = LevelReader.read(file)
                .orThrow()
                .with("name", "What? A <pond>")
                .with("author", "")
                .with("background", "../sky.png");
        RecordWriter.save(original, file, Ownership.NAMED_BY_USER);
        PackFile.save(PackFile.read(source).orThrow().with("author", "Bee Club").with("license", "CC-BY-4.0"), source);

        Path copy;
        try (Pack built = Pack.open(build(source))) {
            Path packed = built.levels().get(0).file();
            copy = LevelRemix.create(
                    LevelReader.read(packed).orThrow(), packed, built.info(), folder.resolve("remixes"));
        }

        Level remix = LevelReader.read(copy).orThrow();
        Path remixPack = folder.resolve("remixes/what-a-pond-6f3e5105-remix");
        assertThat(remix.author()).isEqualTo("Bee Club");
        assertThat(LevelFingerprint.of(remix)).isEqualTo(LevelFingerprint.of(original));
        assertThat(AssetResolver.resolve(copy, remix.background()))
                .startsWith(remixPack)
                .hasSameBinaryContentAs(source.resolve("sky.png"));
        assertThat(PackFile.read(remixPack).orThrow())
                .extracting(PackInfo::id, PackInfo::description, PackInfo::license)
                .containsExactly(
                        "what-a-pond-6f3e5105-remix",
                        "A remix of “What? A <pond>” by Bee Club, from orchard.",
                        "CC-BY-4.0");
        assertThat(build(remixPack)).exists();
    }

    @Test
    void aSecondRemixLeavesTheFirstAlone() throws IOException {
        Level board = ClassicBoard.generate(7);
        Path first = LevelRemix.create(board, null, null, folder);
        Files.writeString(first, "edited");

        Path second = LevelRemix.create(board, null, null, folder);

        assertThat(first).hasContent("edited");
        assertThat(LevelReader.read(second).orThrow().objects()).isEqualTo(board.objects());
    }

    private static Path build(Path source) throws IOException {
        PackResult result = Packer.of(source, PackOptions.DEFAULT, fraction -> {}, event -> {})
                .build();
        assertThat(result.problems()).isEmpty();
        return result.output();
    }
}
