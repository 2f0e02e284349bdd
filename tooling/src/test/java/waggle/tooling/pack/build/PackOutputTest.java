package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import waggle.levels.format.LevelReader;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.format.PackLevel;

class PackOutputTest extends SamplePackTestBase {
    @Test
    void entriesAreNamedByTheirHashAndLevelsPointAtThem() throws IOException {
        assertThat(first.output()).isEqualTo(file("dist/orchard-1.0.0.beepack"));
        Map<String, byte[]> entries = SamplePack.entries(first.output());
        assertThat(new String(entries.remove("manifest.json"), UTF_8)).endsWith("\"" + first.fingerprint() + "\"}");
        assertThat(entries)
                .hasSize(5)
                .allSatisfy((name, bytes) -> assertThat(name)
                        .matches("(levels|assets)/\\w+\\." + Sha256.of(bytes).substring(0, 16) + "\\.(json|png)"));
        try (Pack pack = Pack.openVerified(first.output())) {
            assertThat(pack.levels())
                    .extracting(PackLevel::source)
                    .containsExactly("levels/1.json", "levels/2.json", "levels/10.json");
            Path file = pack.levels().get(2).file();
            Level level = LevelReader.read(file).orThrow();
            assertThat(level.name()).isEqualTo("10");
            assertThat(Files.readString(file)).doesNotContain(" ", "\n");
            assertThat(Files.readAllBytes(AssetResolver.resolve(
                            file, level.assets().iterator().next())))
                    .isEqualTo(SamplePack.png(2));
        }
    }

    @Test
    void theZipsCommentNamesThePackInPlainText() throws IOException {
        sample.write("pack.json", Files.readString(file("pack.json")).replace("Waggle", "PK\\u0005\\u0006\\u001b[2J"));
        try (ZipFile zip = new ZipFile(sample.build().output().toFile())) {
            assertThat(zip.getComment())
                    .contains("Orchard", "1.0.0", "CC0-1.0", "Author: PK\\u0005")
                    .doesNotContain("\033");
        }
    }

    @Test
    void aLongNameIsCutBetweenCharactersInTheZipsComment() throws IOException {
        sample.write("pack.json", Files.readString(file("pack.json")).replace("Waggle", "a" + "🐝".repeat(150)));
        try (ZipFile zip = new ZipFile(sample.build().output().toFile())) {
            assertThat(zip.getComment()).contains("Author: a" + "🐝".repeat(99) + "...");
        }
    }

    @Test
    void devKeepsLevelsReadable() throws IOException {
        try (Pack pack = Pack.open(sample.build(new PackOptions(null, null, PackOptions.Layout.ZIP, true, false))
                .output())) {
            assertThat(Files.readString(pack.levels().get(0).file())).contains("\n  \"width\": 1200,\n");
        }
    }

    @Test
    void lineEndingsAndTheSchemaDoNotAffectTheFingerprint() throws IOException {
        sample.write("levels/3.json", SamplePack.level(1, "../art/a.svg"));
        sample.write("art/a.svg", "<svg>\n</svg>\n");
        String fingerprint = sample.build().fingerprint();
        sample.write(
                "levels/3.json", SamplePack.level(1, "../art/a.svg").replaceFirst("\\{", "{\"\\$schema\": \"x\","));
        for (String path : List.of("art/a.svg", "levels/3.json", "pack.json")) {
            sample.write(path, Files.readString(file(path)).replace("\n", "\r\n"));
        }
        assertThat(sample.build().fingerprint()).isEqualTo(fingerprint).isNotNull();
    }

    @Test
    void twoLevelsWithEqualPackedBytesShareAnEntryAndKeepTheirIdentities() throws IOException {
        sample.write("levels/a/5.json", SamplePack.level(1, "../../art/rose.png"));
        sample.write("levels/b/5.json", SamplePack.level(1, "../../art/rose.png"));
        sample.build(new PackOptions(null, null, PackOptions.Layout.FOLDER, false, false));
        try (Pack pack = Pack.openVerified(sample.build().output())) {
            assertThat(pack.levels()).extracting(PackLevel::source).contains("levels/a/5.json", "levels/b/5.json");
        }
    }

    @Test
    void anyNamePacksAndItsNormalFormDoesNotMatter() throws IOException {
        Path level = sample.write("levels/Уровни/蜂 \u00e9/1.json", SamplePack.level(1, "\u00e9 #%.png"));
        Path image = sample.write("levels/Уровни/蜂 \u00e9/\u00e9 #%.png", SamplePack.png(3));
        PackResult composed = sample.build();
        Files.move(image, image.resolveSibling("e\u0301 #%.png"));
        Files.move(level.getParent(), level.getParent().resolveSibling("蜂 e\u0301"));
        assertThat(sample.build().fingerprint()).isEqualTo(composed.fingerprint());
        assertThat(BuiltPack.check(composed.output())).isEmpty();
    }

    @Test
    void aZipOfMoreEntriesThanPlainZipAllowsCanBeRead() throws IOException {
        List<PackEntry> entries = IntStream.range(0, 66_000)
                .mapToObj(i -> PackEntry.uncompressed("e" + i, new byte[1]))
                .toList();
        Path zip = scratch.resolve("many.zip");
        try (FileChannel out = FileChannel.open(zip, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            new ZipWriter(scratch, new PackProgress(fraction -> {})).write(entries, "", zip, out);
        }
        try (ZipFile read = new ZipFile(zip.toFile())) {
            assertThat(read.size()).isEqualTo(66_000);
        }
        assertThatThrownBy(() -> Pack.open(zip)).hasMessageContaining("it has no manifest.json");
    }

    @Test
    void thePackFileInTheManualBuilds() throws IOException {
        String manual = Files.readString(Path.of("../docs/packs.md"));
        sample.write("pack.json", manual.split("```json", 2)[1].split("```", 2)[0]);
        sample.write("levels/intro.json", SamplePack.level(1, "../art/rose.png"));
        assertThat(sample.build().problems()).isEmpty();
        try (Pack pack = Pack.open(first.output())) {
            assertThat(pack.levels().get(0).source()).isEqualTo("levels/intro.json");
        }
    }

    @Test
    void progressRisesToOne() throws IOException {
        List<Double> fractions = new ArrayList<>();
        Packer.of(sample.folder, SamplePack.into(scratch.resolve("out")), fractions::add, event -> {})
                .build();
        assertThat(fractions).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    }
}
