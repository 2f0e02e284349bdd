package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.tooling.engine.Watch;

class PackWatchTest extends SamplePackTestBase {
    private final BlockingQueue<PackResult> builds = new LinkedBlockingQueue<>();
    private Watch watch;

    @AfterEach
    void stopWatching() throws Exception {
        watch.close();
        watch.await();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZIP", "FOLDER", "NONE"})
    void eachSaveByRenameIsOneBuildThoughOutputAndCacheAreInsideTheSource(PackOptions.Layout layout) throws Exception {
        sample.writePackFile("1.0.0", "\"**/*.json\"");
        PackOptions options = new PackOptions(null, null, layout, false, false);
        start(options);
        for (int x = 1; x <= 3; x++) {
            saveByRename("levels/2.json", SamplePack.level(x, "../art/rose.png"));
            PackResult result = next();
            assertThat(result.rebuilt()).containsExactly("levels/2.json");
            assertThat(result.levels()).isEqualTo(3);
        }
    }

    @Test
    void aMissingAssetIsPickedUpWithItsNewFolders() throws Exception {
        start(PackOptions.DEFAULT);
        saveByRename("levels/2.json", SamplePack.level(1, "../new/deep/a.png"));
        assertThat(next().ok()).isFalse();
        sample.write("new/deep/a.png", SamplePack.png(7));
        assertThat(sample.assertMatchesCleanBuild(await(PackResult::ok), PackOptions.DEFAULT)
                        .assets())
                .isEqualTo(3);
    }

    @Test
    void anAssetThatChangedWhileNoLevelUsedItIsNotTakenFromTheCache() throws Exception {
        start(PackOptions.DEFAULT);
        saveByRename("levels/10.json", SamplePack.level(1, "../art/rose.png"));
        next();
        sample.write("art/daisy.png", SamplePack.png(7));
        saveByRename("levels/10.json", SamplePack.level(2, "../art/rose.png"));
        next();
        saveByRename("levels/10.json", SamplePack.level(3, "../art/daisy.png"));
        assertThat(sample.assertMatchesCleanBuild(next(), PackOptions.DEFAULT).rebuilt())
                .contains("art/daisy.png");
    }

    @Test
    void aBrokenLevelLeavesTheLastGoodPackUntilItIsFixed() throws Exception {
        start(PackOptions.DEFAULT);
        byte[] good = Files.readAllBytes(first.output());
        String text = Files.readString(file("levels/1.json"));
        saveByRename("levels/1.json", "{");
        assertThat(next().ok()).isFalse();
        assertThat(first.output()).hasBinaryContent(good);
        saveByRename("levels/1.json", text);
        assertThat(next().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void switchingBranchesReplacesFoldersWhichAreThenWatchedToo() throws Exception {
        start(PackOptions.DEFAULT);
        Files.move(file("levels"), scratch.resolve("old-levels"));
        sample.write("levels/branch/a.json", SamplePack.level(1, "../../art/rose.png"));
        await(result -> result.levels() == 1);
        sample.write("levels/branch/b.json", SamplePack.level(2, "../../art/rose.png"));
        sample.assertMatchesCleanBuild(await(result -> result.levels() == 2), PackOptions.DEFAULT);
    }

    private void start(PackOptions options) throws Exception {
        watch = Packer.of(sample.folder, options).watch(Packer.DEBOUNCE, builds::add);
        assertThat(next().ok()).isTrue();
    }

    private void saveByRename(String path, String text) throws IOException {
        Files.move(sample.write(path + ".tmp", text), file(path), StandardCopyOption.ATOMIC_MOVE);
    }

    private PackResult await(Predicate<PackResult> wanted) throws InterruptedException {
        PackResult result = next();
        return wanted.test(result) ? result : await(wanted);
    }

    private PackResult next() throws InterruptedException {
        return Objects.requireNonNull(builds.poll(60, TimeUnit.SECONDS), "no build came");
    }
}
