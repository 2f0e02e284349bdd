package waggle.tooling.pack;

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
import waggle.levels.asset.AssetResolver;
import waggle.levels.format.LevelReader;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.levels.pack.BuiltPack;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackLevel;

class BuiltFormTest extends SamplePackTestBase {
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
        orchard.write("pack.json", Files.readString(file("pack.json")).replace("Waggle", "PK\\u0005\\u0006\\u001b[2J"));
        try (ZipFile zip = new ZipFile(orchard.build().output().toFile())) {
            assertThat(zip.getComment())
                    .contains("Orchard", "1.0.0", "CC0-1.0", "Author: PK\\u0005")
                    .doesNotContain("\033");
        }
    }

    @Test
    void devKeepsLevelsReadable() throws IOException {
        try (Pack pack = Pack.open(orchard.build(new PackOptions(null, null, PackOptions.Layout.ZIP, true, false))
                .output())) {
            assertThat(Files.readString(pack.levels().get(0).file())).contains("\n  \"width\": 1200,\n");
        }
    }

    @Test
    void lineEndsAndTheSchemaDoNotReachTheFingerprint() throws IOException {
        orchard.write("levels/3.json", SamplePack.level(1, "../art/a.svg"));
        orchard.write("art/a.svg", "<svg>\n</svg>\n");
        String fingerprint = orchard.build().fingerprint();
        orchard.write(
                "levels/3.json", SamplePack.level(1, "../art/a.svg").replaceFirst("\\{", "{\"\\$schema\": \"x\","));
        for (String path : List.of("art/a.svg", "levels/3.json", "pack.json")) {
            orchard.write(path, Files.readString(file(path)).replace("\n", "\r\n"));
        }
        assertThat(orchard.build().fingerprint()).isEqualTo(fingerprint).isNotNull();
    }

    @Test
    void twoLevelsThatPackAlikeShareAnEntryAndKeepTheirIdentities() throws IOException {
        orchard.write("levels/a/5.json", SamplePack.level(1, "../../art/rose.png"));
        orchard.write("levels/b/5.json", SamplePack.level(1, "../../art/rose.png"));
        orchard.build(new PackOptions(null, null, PackOptions.Layout.FOLDER, false, false));
        try (Pack pack = Pack.openVerified(orchard.build().output())) {
            assertThat(pack.levels()).extracting(PackLevel::source).contains("levels/a/5.json", "levels/b/5.json");
        }
    }

    @Test
    void anyNamePacksAndItsNormalFormDoesNotMatter() throws IOException {
        Path level = orchard.write("levels/Уровни/蜂 \u00e9/1.json", SamplePack.level(1, "\u00e9 #?.png"));
        Path image = orchard.write("levels/Уровни/蜂 \u00e9/\u00e9 #?.png", SamplePack.png(3));
        PackResult composed = orchard.build();
        Files.move(image, image.resolveSibling("e\u0301 #?.png"));
        Files.move(level.getParent(), level.getParent().resolveSibling("蜂 e\u0301"));
        assertThat(orchard.build().fingerprint()).isEqualTo(composed.fingerprint());
        assertThat(BuiltPack.check(composed.output())).isEmpty();
    }

    @Test
    void aZipOfMoreEntriesThanPlainZipAllowsCanBeRead() throws IOException {
        List<PackEntry> entries = IntStream.range(0, 66_000)
                .mapToObj(i -> PackEntry.plain("e" + i, new byte[1]))
                .toList();
        Path zip = scratch.resolve("many.zip");
        try (FileChannel out = FileChannel.open(zip, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            new ZipWriter(scratch, new PackProgress(share -> {})).write(entries, "", zip, out);
        }
        try (ZipFile read = new ZipFile(zip.toFile())) {
            assertThat(read.size()).isEqualTo(66_000);
        }
        assertThatThrownBy(() -> Pack.open(zip)).hasMessageContaining("it has no manifest.json");
    }

    @Test
    void thePackFileInTheManualBuilds() throws IOException {
        String manual = Files.readString(Path.of("../docs/packs.md"));
        orchard.write("pack.json", manual.split("```json|```\\R", -1)[2]);
        orchard.write("levels/intro.json", SamplePack.level(1, "../art/rose.png"));
        assertThat(orchard.build().problems()).isEmpty();
        try (Pack pack = Pack.open(first.output())) {
            assertThat(pack.levels().get(0).source()).isEqualTo("levels/intro.json");
        }
    }

    @Test
    void progressRisesToOne() throws IOException {
        List<Double> shares = new ArrayList<>();
        Packer.of(orchard.folder, SamplePack.into(scratch.resolve("out")), shares::add, event -> {})
                .build();
        assertThat(shares).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    }
}
