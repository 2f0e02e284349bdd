package waggle.tooling.pack;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomEditsTest {
    private static final int EDITS = 25;
    private static final List<String> LEVELS =
            List.of("levels/1.json", "levels/2.json", "levels/10.json", "levels/1 copy.json", "levels/é.json");
    private static final List<String> ASSETS = List.of("art/rose.png", "art/daisy.png", "art/Rose.png");
    private static final List<String> LISTS =
            List.of("\"levels/*.json\"", "\"levels/2*\", \"**/*.json\"", "\"levels/**\", \"!levels/1*\"");

    @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF)
    void afterAnyEditTheIncrementalPackEqualsAFreshOne(
            @ForAll long seed, @ForAll boolean unzipped, @ForAll boolean oneProcess) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            Random random = new Random(seed);
            SamplePack orchard = new SamplePack(disk.getPath("/work"));
            PackOptions options = new PackOptions(
                    null, null, unzipped ? PackOptions.Layout.FOLDER : PackOptions.Layout.ZIP, false, false);
            Packer lasting = Packer.of(orchard.folder, options);
            int sound = 0;
            for (int i = 0; i < EDITS; i++) {
                PackResult result = oneProcess ? orchard.assertFresh(lasting.build(), options) : orchard.build(options);
                if (result.ok()) {
                    sound++;
                } else {
                    mend(orchard, random);
                }
                edit(orchard, random);
            }
            assertThat(sound).isGreaterThan(EDITS / 4);
        }
    }

    private static void edit(SamplePack orchard, Random random) throws IOException {
        List<String> kind = random.nextBoolean() ? LEVELS : ASSETS;
        Path file = orchard.folder.resolve(pick(kind, random));
        switch (random.nextInt(9)) {
            case 0 -> Files.deleteIfExists(file);
            case 1 -> {
                if (Files.exists(file)) {
                    Files.move(file, orchard.folder.resolve(pick(kind, random)), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            case 2 -> Files.writeString(file, "{");
            case 3 -> orchard.describe("1." + random.nextInt(2), pick(LISTS, random));
            case 4 -> Files.deleteIfExists(orchard.folder.resolve(".waggle-cache/results"));
            case 5, 6 -> orchard.write(pick(ASSETS, random), SamplePack.png(random.nextInt(3)));
            default -> writeLevel(orchard, pick(LEVELS, random), random);
        }
    }

    /** Without this, most builds would only compare their errors. */
    private static void mend(SamplePack orchard, Random random) throws IOException {
        for (String path : Stream.concat(LEVELS.stream(), ASSETS.stream()).toList()) {
            Path file = orchard.folder.resolve(path);
            if (Files.exists(file) && Files.size(file) > 1) {
                continue;
            }
            if (ASSETS.contains(path)) {
                orchard.write(path, SamplePack.png(random.nextInt(3)));
            } else {
                writeLevel(orchard, path, random);
            }
        }
    }

    private static void writeLevel(SamplePack orchard, String path, Random random) throws IOException {
        orchard.write(path, SamplePack.level(100 + random.nextInt(3), "../" + pick(ASSETS, random)));
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
