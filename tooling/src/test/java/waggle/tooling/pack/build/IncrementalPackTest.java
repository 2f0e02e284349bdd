package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Event;
import waggle.tooling.pack.BuiltPack;

/** {@link SamplePack#build} compares every result with a clean build. */
class IncrementalPackTest extends SamplePackTestBase {
    private static final PackOptions UNZIPPED = new PackOptions(null, null, PackOptions.Layout.FOLDER, false, false);

    @Test
    void aChangeThatKeepsSizeAndTimeIsRebuiltAndSoIsARestoredCopy() throws IOException {
        FileTime time = Files.getLastModifiedTime(file("levels/1.json"));
        Files.setLastModifiedTime(sample.write("levels/1.json", SamplePack.level(101, "../art/rose.png")), time);
        PackResult changed = sample.build();
        assertThat(changed.rebuilt()).containsExactly("levels/1.json");
        assertThat(changed.fingerprint()).isNotEqualTo(first.fingerprint());
        Files.setLastModifiedTime(
                sample.write("levels/1.json", SamplePack.level(100, "../art/rose.png")), FileTime.fromMillis(0));
        assertThat(sample.build().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void aTouchRebuildsNothingAndReindentingKeepsTheFingerprint() throws IOException {
        Files.setLastModifiedTime(file("art/rose.png"), FileTime.fromMillis(0));
        assertThat(sample.build().rebuilt()).isEmpty();
        sample.write("levels/1.json", Files.readString(file("levels/1.json")).replace("  ", "\t"));
        assertThat(sample.build().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void onePixelRenamesThatAssetAndTheLevelsThatUseItAndNothingElse() throws IOException {
        Set<String> before = SamplePack.entries(first.output()).keySet();
        sample.write("art/rose.png", SamplePack.png(9));
        PackResult result = sample.build();
        assertThat(result.rebuilt()).containsExactly("art/rose.png", "levels/1.json", "levels/2.json");
        assertThat(result.fingerprint()).isNotEqualTo(first.fingerprint());
        assertThat(SamplePack.entries(result.output()).keySet())
                .filteredOn(name -> !before.contains(name))
                .map(name -> name.substring(0, name.indexOf('.')))
                .containsExactlyInAnyOrder("assets/rose", "levels/1", "levels/2");
    }

    @Test
    void anAssetSavedBetweenHashingAndCopyingNeverMakesAnInconsistentPack() throws IOException {
        sample.write("art/rose.png", SamplePack.png(5));
        PackResult result = buildAndSaveAfter("art/rose.png", SamplePack.png(6));
        assertThat(sample.assertMatchesCleanBuild(result, PackOptions.DEFAULT).ok())
                .isTrue();
    }

    @Test
    void aLevelSavedInTheMiddleOfABuildIsSeenByTheNext() throws IOException {
        sample.write("levels/1.json", SamplePack.level(101, "../art/rose.png"));
        buildAndSaveAfter(
                "levels/1.json", SamplePack.level(102, "../art/rose.png").getBytes(UTF_8));
        assertThat(sample.build().rebuilt()).containsExactly("levels/1.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {".waggle-cache/results", "dist/orchard-1.0.0.beepack"})
    void aCorruptCacheOrOutputIsRebuilt(String path) throws IOException {
        byte[] bytes = Files.readAllBytes(file(path));
        sample.write(path, Arrays.copyOf(bytes, bytes.length / 2));
        assertThat(sample.build().ok()).isTrue();
        bytes = Files.readAllBytes(file(path));
        bytes[bytes.length / 2] ^= 1;
        sample.write(path, bytes);
        assertThat(sample.build().ok()).isTrue();
    }

    @Test
    void aDamagedOutputIsNotCopiedIntoTheNextOne() throws IOException {
        Packer packer = Packer.of(sample.folder, PackOptions.DEFAULT);
        packer.rebuild();
        Files.write(first.output(), new byte[(int) first.bytes()]);
        sample.write("levels/1.json", SamplePack.level(101, "../art/rose.png"));
        assertThat(sample.assertMatchesCleanBuild(packer.build(), PackOptions.DEFAULT)
                        .ok())
                .isTrue();
    }

    @Test
    void aBuildKilledBeforeItSavedItsCacheLeavesNothingStale() throws IOException {
        sample.build(UNZIPPED);
        byte[] cache = Files.readAllBytes(file(".waggle-cache/results"));
        sample.write("art/rose.png", SamplePack.png(5));
        sample.build(UNZIPPED);
        sample.write("dist/orchard-1.0.0/levels/.x.0123456789abcdef.json.1f" + Context.DRAFT_ENDING, "half");
        sample.write(".waggle-cache/results", cache);
        sample.write("art/rose.png", SamplePack.png(1));
        assertThat(sample.build(UNZIPPED).fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void concurrentBuildsRunOneAtATime() throws IOException {
        sample.write("art/rose.png", SamplePack.png(5));
        List<Packer> packers =
                List.of(Packer.of(sample.folder, PackOptions.DEFAULT), Packer.of(sample.folder, PackOptions.DEFAULT));
        List<PackResult> results = packers.parallelStream().map(Packer::build).toList();
        assertThat(results)
                .map(result -> sample.assertMatchesCleanBuild(result, PackOptions.DEFAULT)
                        .rebuilt()
                        .size())
                .containsExactlyInAnyOrder(0, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dist", "."})
    void cleaningDeletesOnlyWhatThePackerWrote(String out) throws IOException {
        sample.writePackFile("0.9", "\"**/*.json\"");
        Path own = sample.write(out + "/orchard-0.9/assets/mine.0123456789abcdef.png", "mine");
        Path old = Packer.of(sample.folder, SamplePack.into(file(out))).build().output();
        Packer packer =
                Packer.of(sample.folder, new PackOptions(file(out), null, PackOptions.Layout.FOLDER, false, false));
        packer.build();
        assertThat(packer.build().levels()).isEqualTo(3);
        sample.writePackFile("1.0", "\"**/*.json\"");
        assertThat(packer.rebuild().rebuilt()).hasSize(6);
        assertThat(List.of(old, file(out + "/orchard-0.9/levels"), file(out + "/orchard-0.9/manifest.json")))
                .noneMatch(Files::exists);
        assertThat(own).hasContent("mine");
        assertThat(BuiltPack.check(file(out + "/orchard-1.0"))).isEmpty();
    }

    private PackResult buildAndSaveAfter(String path, byte[] content) throws IOException {
        AtomicBoolean saved = new AtomicBoolean();
        Consumer<Event> saver = event -> {
            try {
                if (event.kind() == Event.Kind.RAN && event.subject().equals(path) && !saved.getAndSet(true)) {
                    sample.write(path, content);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return Packer.of(sample.folder, PackOptions.DEFAULT, fraction -> {}, saver)
                .build();
    }
}
