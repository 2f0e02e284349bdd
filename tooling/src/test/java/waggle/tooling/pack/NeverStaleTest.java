package waggle.tooling.pack;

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

/** {@link SamplePack#build} compares every result with a build from nothing. */
class NeverStaleTest extends SamplePackTestBase {
    private static final PackOptions UNZIPPED = new PackOptions(null, null, PackOptions.Layout.FOLDER, false, false);

    @Test
    void aChangeThatKeepsSizeAndTimeIsRebuiltAndSoIsARestoredCopy() throws IOException {
        FileTime time = Files.getLastModifiedTime(file("levels/1.json"));
        Files.setLastModifiedTime(orchard.write("levels/1.json", SamplePack.level(101, "../art/rose.png")), time);
        PackResult changed = orchard.build();
        assertThat(changed.rebuilt()).containsExactly("levels/1.json");
        assertThat(changed.fingerprint()).isNotEqualTo(first.fingerprint());
        Files.setLastModifiedTime(
                orchard.write("levels/1.json", SamplePack.level(100, "../art/rose.png")), FileTime.fromMillis(0));
        assertThat(orchard.build().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void aTouchRebuildsNothingAndReindentingKeepsTheFingerprint() throws IOException {
        Files.setLastModifiedTime(file("art/rose.png"), FileTime.fromMillis(0));
        assertThat(orchard.build().rebuilt()).isEmpty();
        orchard.write("levels/1.json", Files.readString(file("levels/1.json")).replace("  ", "\t"));
        assertThat(orchard.build().fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void onePixelRenamesThatAssetAndTheLevelsThatUseItAndNothingElse() throws IOException {
        Set<String> before = SamplePack.entries(first.output()).keySet();
        orchard.write("art/rose.png", SamplePack.png(9));
        PackResult result = orchard.build();
        assertThat(result.rebuilt()).containsExactly("art/rose.png", "levels/1.json", "levels/2.json");
        assertThat(result.fingerprint()).isNotEqualTo(first.fingerprint());
        assertThat(SamplePack.entries(result.output()).keySet())
                .filteredOn(name -> !before.contains(name))
                .map(name -> name.substring(0, name.indexOf('.')))
                .containsExactlyInAnyOrder("assets/rose", "levels/1", "levels/2");
    }

    @Test
    void anAssetSavedBetweenBeingHashedAndBeingCopiedNeverMakesATornPack() throws IOException {
        orchard.write("art/rose.png", SamplePack.png(5));
        PackResult result = buildAndSaveAfter("art/rose.png", SamplePack.png(6));
        assertThat(orchard.assertFresh(result, PackOptions.DEFAULT).ok()).isTrue();
    }

    @Test
    void aLevelSavedInTheMiddleOfABuildIsSeenByTheNext() throws IOException {
        orchard.write("levels/1.json", SamplePack.level(101, "../art/rose.png"));
        buildAndSaveAfter(
                "levels/1.json", SamplePack.level(102, "../art/rose.png").getBytes(UTF_8));
        assertThat(orchard.build().rebuilt()).containsExactly("levels/1.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {".waggle-cache/results", "dist/orchard-1.0.0.beepack"})
    void damageToTheCacheOrTheOutputIsMended(String path) throws IOException {
        byte[] bytes = Files.readAllBytes(file(path));
        orchard.write(path, Arrays.copyOf(bytes, bytes.length / 2));
        assertThat(orchard.build().ok()).isTrue();
        bytes = Files.readAllBytes(file(path));
        bytes[bytes.length / 2] ^= 1;
        orchard.write(path, bytes);
        assertThat(orchard.build().ok()).isTrue();
    }

    @Test
    void aDamagedOutputIsNotCopiedIntoTheNextOne() throws IOException {
        Packer packer = Packer.of(orchard.folder, PackOptions.DEFAULT);
        packer.clean();
        packer.build();
        Files.write(first.output(), new byte[(int) first.bytes()]);
        orchard.write("levels/1.json", SamplePack.level(101, "../art/rose.png"));
        assertThat(orchard.assertFresh(packer.build(), PackOptions.DEFAULT).ok())
                .isTrue();
    }

    @Test
    void aBuildKilledBeforeItSavedItsCacheLeavesNothingStale() throws IOException {
        orchard.build(UNZIPPED);
        byte[] cache = Files.readAllBytes(file(".waggle-cache/results"));
        orchard.write("art/rose.png", SamplePack.png(5));
        orchard.build(UNZIPPED);
        orchard.write("dist/orchard-1.0.0/levels/.x.json" + Context.DRAFT_ENDING, "half");
        orchard.write(".waggle-cache/results", cache);
        orchard.write("art/rose.png", SamplePack.png(1));
        assertThat(orchard.build(UNZIPPED).fingerprint()).isEqualTo(first.fingerprint());
    }

    @Test
    void buildsAtOnceTakeTurns() throws IOException {
        orchard.write("art/rose.png", SamplePack.png(5));
        List<Packer> packers =
                List.of(Packer.of(orchard.folder, PackOptions.DEFAULT), Packer.of(orchard.folder, PackOptions.DEFAULT));
        List<PackResult> results = packers.parallelStream().map(Packer::build).toList();
        assertThat(results)
                .map(result -> orchard.assertFresh(result, PackOptions.DEFAULT)
                        .rebuilt()
                        .size())
                .containsExactlyInAnyOrder(0, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dist", "."})
    void cleaningDeletesOnlyWhatThePackerWrote(String out) throws IOException {
        orchard.describe("0.9", "\"**/*.json\"");
        Path own = orchard.write(out + "/orchard-0.9/assets/mine.0123456789abcdef.png", "mine");
        Path old = Packer.of(orchard.folder, SamplePack.into(file(out))).build().output();
        Packer packer =
                Packer.of(orchard.folder, new PackOptions(file(out), null, PackOptions.Layout.FOLDER, false, false));
        packer.build();
        assertThat(packer.build().levels()).isEqualTo(3);
        packer.clean();
        assertThat(List.of(old, file(out + "/orchard-0.9/levels"), file(out + "/orchard-0.9/manifest.json")))
                .noneMatch(Files::exists);
        assertThat(own).hasContent("mine");
        assertThat(packer.build().rebuilt()).hasSize(6);
    }

    private PackResult buildAndSaveAfter(String path, byte[] content) throws IOException {
        AtomicBoolean saved = new AtomicBoolean();
        Consumer<Event> saver = event -> {
            try {
                if (event.kind() == Event.Kind.RAN && event.subject().equals(path) && !saved.getAndSet(true)) {
                    orchard.write(path, content);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return Packer.of(orchard.folder, PackOptions.DEFAULT, share -> {}, saver)
                .build();
    }
}
