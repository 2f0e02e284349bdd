package waggle.tooling.pack.build;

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
            SamplePack sample = new SamplePack(disk.getPath("/work"));
            PackOptions options = new PackOptions(
                    null, null, unzipped ? PackOptions.Layout.FOLDER : PackOptions.Layout.ZIP, false, false);
            Packer reusedPacker = Packer.of(sample.folder, options);
            int successfulBuilds = 0;
            for (int i = 0; i < EDITS; i++) {
                PackResult result = oneProcess
                        ? sample.assertMatchesCleanBuild(reusedPacker.build(), options)
                        : sample.build(options);
                if (result.ok()) {
                    successfulBuilds++;
                } else {
                    repair(sample, random);
                }
                edit(sample, random);
            }
            assertThat(successfulBuilds).isGreaterThan(EDITS / 4);
        }
    }

    private static void edit(SamplePack sample, Random random) throws IOException {
        List<String> kind = random.nextBoolean() ? LEVELS : ASSETS;
        Path file = sample.folder.resolve(pick(kind, random));
        switch (random.nextInt(9)) {
            case 0 -> Files.deleteIfExists(file);
            case 1 -> {
                if (Files.exists(file)) {
                    Files.move(file, sample.folder.resolve(pick(kind, random)), StandardCopyOption.REPLACE_EXISTING);
                }
            }
            case 2 -> Files.writeString(file, "{");
            case 3 -> sample.writePackFile("1." + random.nextInt(2), pick(LISTS, random));
            case 4 -> Files.deleteIfExists(sample.folder.resolve(".waggle-cache/results"));
            case 5, 6 -> sample.write(pick(ASSETS, random), SamplePack.png(random.nextInt(3)));
            default -> writeLevel(sample, pick(LEVELS, random), random);
        }
    }

    /** Without this, most builds would only compare their errors. */
    private static void repair(SamplePack sample, Random random) throws IOException {
        for (String path : Stream.concat(LEVELS.stream(), ASSETS.stream()).toList()) {
            Path file = sample.folder.resolve(path);
            if (Files.exists(file) && Files.size(file) > 1) {
                continue;
            }
            if (ASSETS.contains(path)) {
                sample.write(path, SamplePack.png(random.nextInt(3)));
            } else {
                writeLevel(sample, path, random);
            }
        }
    }

    private static void writeLevel(SamplePack sample, String path, Random random) throws IOException {
        sample.write(path, SamplePack.level(100 + random.nextInt(3), "../" + pick(ASSETS, random)));
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
