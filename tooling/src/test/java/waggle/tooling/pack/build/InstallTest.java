package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetReference;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackLevel;
import waggle.tooling.pack.format.PackLimits;
import waggle.tooling.pack.store.PackStore;

class InstallTest extends SamplePackTestBase {
    private Path home;
    private PackStore store;
    private Map<String, byte[]> entries;
    private String asset;

    @BeforeEach
    void unzip() throws IOException {
        home = scratch.resolve("home");
        store = new PackStore(home);
        entries = SamplePack.entries(first.output());
        asset = entries.keySet().stream()
                .filter(name -> name.startsWith("assets/"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anUpdateReplacesThePackAndKeepsItsLevelsIdentities() throws IOException {
        store.install(first.output());
        sample.writePackFile("2.0.0", "\"levels/10.json\"");
        store.install(sample.build(new PackOptions(null, null, PackOptions.Layout.FOLDER, false, false))
                .output());
        assertThat(store.list().packs()).map(pack -> pack.info().version()).containsExactly("2.0.0");
        try (Pack pack = Pack.openVerified(store.list().packs().get(0).file())) {
            assertThat(pack.levels()).map(PackLevel::source).containsExactly("levels/10.json");
        }
        assertThat(store.uninstall("../packs/orchard")).isFalse();
        assertThat(store.uninstall("orchard")).isTrue();
        assertThat(home.resolve("packs")).isEmptyDirectory();
    }

    /** The first release built it, with a cut PNG, an SVG that holds itself and an ADPCM WAV. */
    @Test
    void aReleasedPackWhoseAssetsNowFailTheCheckStillInstallsAndOpens() throws IOException {
        Path installed = store.install(Path.of("src/test/resources/format1/faulty-assets-1.beepack"))
                .file();

        try (Pack pack = Pack.openVerified(installed)) {
            Path level = pack.levels().get(0).file();
            ParseResult<Level> parsed = LevelReader.read(level);
            assertThat(AssetReference.in(parsed.orThrow(), parsed.sourceMap()))
                    .hasSize(3)
                    .allSatisfy(reference -> assertThat(AssetResolver.resolve(level, reference.path()))
                            .exists());
            assertThat(AssetResolver.problems(parsed, level))
                    .extracting(Problem::code)
                    .containsExactlyInAnyOrder(
                            ProblemCode.ASSET_DAMAGED, ProblemCode.SVG_TOO_COMPLEX, ProblemCode.ASSET_UNSUPPORTED);
        }
    }

    @Test
    void oneBrokenPackDoesNotHideTheOthersAndCanBeRemoved() throws IOException {
        store.install(first.output());
        Files.writeString(home.resolve("packs/apple.beepack"), "junk");
        assertThat(store.list().packs()).hasSize(1);
        assertThat(store.list().broken()).map(PackStore.Broken::id).containsExactly("apple");
        assertThat(store.uninstall("apple")).isTrue();
    }

    @Test
    void aPackZippedAgainByHandInstallsAndReads() throws IOException {
        Map<String, byte[]> byHand = new LinkedHashMap<>(Map.of("Top/", new byte[0], "Top/.DS_Store", new byte[1]));
        entries.forEach((name, bytes) -> {
            byHand.put("Top/" + name, bytes);
            byHand.put("__MACOSX/Top/" + name.replace("/", "/._"), new byte[1]);
        });
        Path zip = zip(byHand);
        assertThat(store.install(zip).fingerprint()).isEqualTo(first.fingerprint());
        try (Pack pack = Pack.open(zip)) {
            Path level = pack.levels().get(0).file();
            assertThat(AssetResolver.problems(LevelReader.read(level), level)).isEmpty();
        }
    }

    @Test
    void aPackInsideAJarOpens() throws IOException {
        Path jar = zip(Map.of("campaign/a.beepack", Files.readAllBytes(first.output())));
        try (FileSystem classes = FileSystems.newFileSystem(jar);
                Pack pack = Pack.openVerified(classes.getPath("campaign/a.beepack"))) {
            assertThat(pack.levels()).hasSize(3);
        }
    }

    @Test
    void aChangedMissingOrAddedEntryIsRefused() throws IOException {
        entries.put("assets/extra.png", SamplePack.png(1));
        assertRefused("assets/extra.png was added");
        entries.put(asset, SamplePack.png(77));
        assertRefused(asset + " was changed");
        entries.put(asset, new byte[50 << 20]);
        assertRefused(asset + " was changed");
        entries.remove(asset);
        assertRefused(asset + " is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../evil.txt", "assets/../../evil.txt", "..\\evil.txt", "/evil.txt"})
    void anEntryOutsideThePackIsRefused(String name) throws IOException {
        entries.put(name, new byte[1]);
        assertRefused(name + "\" leads out of the pack");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"orchard\"|\"../evil\"|\"id\" must start with",
                "\"1.0.0\"|\"1/../..\"|\"version\" must start with",
                "\"assets/|\"assets/../|is not a plain name",
                "\"format\":1|\"format\":2|newer than this Waggle",
                "\"size\":73|\"size\":2147483648|more than 2 GB",
                "\"size\":73|\"size\":9223372036854775807|more than 2 GB",
                "\"Orchard\"|\"Other\"|its fingerprint is wrong",
                "\"files\":{|\"files\":[|damaged",
                "levels/2.json|levels/1.json|each level once"
            })
    void aManifestThatWasTamperedWithIsRefused(String from, String to, String cause) throws IOException {
        entries.compute(
                "manifest.json",
                (name, bytes) -> new String(bytes, UTF_8).replace(from, to).getBytes(UTF_8));
        assertRefused(cause);
    }

    @Test
    void aZipWithTooManyFoldersIsRefusedBeforeItIsOpened() throws IOException {
        for (int i = 0; i < 10; i++) {
            entries.put((i + "/").repeat(200) + "x", new byte[0]);
        }
        assertRefused("more than 1000 folders");
    }

    @Test
    void aManifestOfTooManyEntriesIsRefused() throws IOException {
        Map<String, Manifest.FileChecksum> files = new HashMap<>();
        for (int i = 0; i < PackLimits.ENTRIES; i++) {
            files.put("assets/" + i, new Manifest.FileChecksum("", 0));
        }
        entries.put("manifest.json", manifest(List.of(), files));
        assertRefused("more than 100,000 entries");
    }

    @Test
    void aPackWithValidChecksumsIsRefusedForInvalidContent() throws IOException {
        byte[] huge = ByteBuffer.wrap(SamplePack.png(1)).putInt(16, 60_000).array();
        entries = new HashMap<>(Map.of(
                "levels/a.json", SamplePack.level(1, "../../etc/x.png").getBytes(UTF_8),
                "assets/huge.png", huge,
                "assets/spy.svg", "<svg><image href='other.png'/></svg>".getBytes(UTF_8)));
        Map<String, Manifest.FileChecksum> files = new HashMap<>();
        entries.forEach((name, bytes) -> files.put(name, new Manifest.FileChecksum(Sha256.of(bytes), bytes.length)));
        entries.put("manifest.json", manifest(List.of("levels/a.json"), files));
        assertRefused("is outside the pack", "huge.png is 60000 x 1 px", "spy.svg refers to other.png");
    }

    @Test
    void aTruncatedOrCorruptPackIsRefusedOrStillCorrect() throws IOException {
        byte[] intact = Files.readAllBytes(first.output());
        Path damaged = scratch.resolve("damaged.beepack");
        for (int at = 0; at < intact.length; at += 3) {
            byte[] changed = intact.clone();
            changed[at] ^= (byte) 0x81;
            for (byte[] bytes : List.of(changed, Arrays.copyOf(intact, at))) {
                try (Pack pack = Pack.openVerified(Files.write(damaged, bytes))) {
                    assertThat(((BuiltPack) pack).fingerprint()).isEqualTo(first.fingerprint());
                } catch (PackException error) {
                    assertThat(error.getMessage()).doesNotContain("null");
                }
            }
        }
    }

    private byte[] manifest(List<String> levels, Map<String, Manifest.FileChecksum> files) {
        return new Manifest(PackFile.read(sample.folder).orThrow(), levels, levels, files).toBytes();
    }

    private void assertRefused(String... causes) throws IOException {
        Path zip = zip(entries);
        assertThatThrownBy(() -> store.install(zip))
                .isInstanceOfSatisfying(
                        PackException.class,
                        error -> assertThat(error.problems().toString()).contains(causes));
        assertThat(home).doesNotExist();
    }

    private Path zip(Map<String, byte[]> files) throws IOException {
        Path zip = scratch.resolve("by hand.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return zip;
    }
}
