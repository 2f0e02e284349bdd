package waggle.web.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;

class LevelDigestTest {
    @Test
    void everyCampaignLevelComesBackEqual() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of("../levels/packs"))) {
            files = all.filter(file -> file.getParent().endsWith("levels")
                            && file.toString().endsWith(".json"))
                    .toList();
        }
        assertThat(files).hasSizeGreaterThanOrEqualTo(50);
        for (Path file : files) {
            Level level = LevelReader.read(file).value().orElseThrow();
            assertThat(LevelDigest.write(LevelDigest.read(LevelDigest.write(level))))
                    .isEqualTo(LevelDigest.write(level));
            assertThat(LevelDigest.read(LevelDigest.write(level)).objects()).isEqualTo(level.objects());
        }
    }

    @Test
    void everyKindAndAwkwardValueComesBackEqual() {
        List<LevelObject> objects = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            objects.add(kind.create(kind.name(), 100.0 / 3, -0.0).with("sprite", Sprite.of("a;b.png")));
        }
        Level level = Level.empty("s3;\"</script>\n\ud83d\udc1d", 1e4 + 0.001, 900, Hive.at(1e-9, 4e9))
                .withObjects(objects);

        assertThat(LevelDigest.read(LevelDigest.write(level))).isEqualTo(level);
    }
}
