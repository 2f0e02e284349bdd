package waggle.tooling.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.levels.format.JsonText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Sha256;
import waggle.levels.model.JsonRecord;
import waggle.tooling.catalog.TinyPackFixture;

class SiteBuilderTest {
    @TempDir
    Path scratch;

    private Path folder;
    private Path site;

    @BeforeEach
    void makeFolder() throws IOException {
        folder = Files.createDirectory(scratch.resolve("my packs"));
        site = folder.resolve("site");
    }

    private SiteResult build() {
        return SiteBuilder.build(folder, site, null, fraction -> {});
    }

    private static Map<String, String> hashes(Path root) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(root.relativize(file).toString().replace('\\', '/'), Sha256.of(Files.readAllBytes(file)));
            }
        }
        return hashes;
    }

    private void assertEqualsCleanBuild() throws IOException {
        Path copy = Files.createTempDirectory(scratch, "copy");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
        assertThat(hashes(site))
                .isEqualTo(hashes(SiteBuilder.build(copy, copy.resolve("site"), null, fraction -> {})
                        .output()));
    }

    @Test
    void addingOnePackToAThousandDoesOnePacksWork() throws IOException {
        for (int i = 0; i < 1000; i++) {
            TinyPackFixture.write(folder, "pack" + i, "1");
        }
        assertThat(build().rebuilt()).hasSize(1000);
        Instant before = Files.getLastModifiedTime(site.resolve("index.html")).toInstant();
        assertThat(build().rebuilt()).isEmpty();

        TinyPackFixture.write(folder, "one-more", "1");
        SiteResult result = build();
        assertThat(result.rebuilt()).containsExactly("one-more-1.beepack");
        assertThat(result.packs()).isEqualTo(1001);
        try (Stream<Path> copies = Files.list(site.resolve("packs"))) {
            assertThat(copies.filter(file -> file.toFile().lastModified() > before.toEpochMilli()))
                    .hasSize(1);
        }
    }

    @Test
    void onlyTheNewestVersionIsListedUnderItsHashAndTheOldOneGoes() throws IOException {
        TinyPackFixture.write(folder, TinyPackFixture.info("orchard", "1.9").with("cover", "assets/c.png"));
        build();
        Path mine = Files.writeString(site.resolve("packs/mine.0123456789abcdef.beepack"), "not ours");
        Path newest = TinyPackFixture.write(
                folder, TinyPackFixture.info("Orchard", "1.10").with("cover", "assets/c.png"));
        assertThat(build().problems()).isEmpty();

        String sha256 = Sha256.of(Files.readAllBytes(newest));
        String url = "packs/orchard-1.10." + sha256.substring(0, 16) + ".beepack";
        assertThat(site.resolve(url)).hasSameBinaryContentAs(newest);
        assertThat(site.resolve("index.json"))
                .content(UTF_8)
                .contains(url, sha256, "\"size\": " + Files.size(newest))
                .doesNotContain("1.9");
        Files.delete(mine);
        assertEqualsCleanBuild();
        String preview = hashes(site).keySet().stream()
                .filter(name -> name.startsWith("previews/"))
                .findFirst()
                .orElseThrow();
        assertThat(site.resolve("index.html")).content(UTF_8).contains(url, preview);
        assertThat(ImageIO.read(site.resolve(preview).toFile()).getWidth()).isEqualTo(640);

        Files.delete(newest);
        build();
        assertThat(site.resolve("index.json")).content(UTF_8).contains("1.9");
        assertEqualsCleanBuild();
    }

    @Test
    void aDamagedSiteIsMended() throws IOException {
        TinyPackFixture.write(folder, TinyPackFixture.info("蜂", "1+ü").with("cover", "assets/c.png"));
        TinyPackFixture.write(folder, TinyPackFixture.info("花", "1+ü").with("cover", "assets/c.png"));
        build();
        assertThat(hashes(site).keySet()).hasSize(6).allMatch(name -> name.matches("[-a-z0-9./]+"));
        for (String name : hashes(site).keySet()) {
            Files.writeString(site.resolve(name), "damaged");
        }
        build();
        assertEqualsCleanBuild();
    }

    @Test
    void aBrokenPackIsNamedAndLeavesTheLastGoodSite() throws IOException {
        Path pack = TinyPackFixture.write(folder, "orchard", "1");
        build();
        Map<String, String> before = hashes(site);
        Files.writeString(pack, "<html>");
        TinyPackFixture.write(folder, "other", "1");

        SiteResult result = build();
        assertThat(result.ok()).isFalse();
        assertThat(result.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(ProblemCode.ZIP_DAMAGED);
            assertThat(problem.file()).isEqualTo(pack.toString());
        });
        assertThat(hashes(site)).isEqualTo(before);
    }

    @Test
    void twoFilesOfTheNewestVersionMustBeTheSame() throws IOException {
        Files.copy(TinyPackFixture.write(folder, "orchard", "1"), folder.resolve("COPY.BEEPACK"));
        assertThat(build()).returns(1, SiteResult::packs).returns(List.of(), SiteResult::problems);
        TinyPackFixture.write(folder, TinyPackFixture.info("orchard", "1").with("name", "Changed"));
        assertThat(build().problems()).extracting(Problem::code).containsExactly(ProblemCode.DUPLICATE_VERSION);
    }

    @Test
    void authorsTextStaysText() throws IOException {
        String text = "</title></h2><script>x</script>\"' onload=\"x &amp; %s $1 \u202e";
        TinyPackFixture.write(
                folder,
                JsonRecord.with(
                        TinyPackFixture.info("orchard", "1"),
                        Map.of("name", text, "author", text, "description", text, "license", text)));
        Files.writeString(folder.resolve("catalog.json"), "{\"name\": " + JsonText.string(text) + "}");
        assertThat(build().problems()).isEmpty();
        assertThat(site.resolve("index.html"))
                .content(UTF_8)
                .contains("&lt;script&gt;x&lt;/script&gt;&quot;&#39; onload=&quot;x &amp;amp; %s $1 \\u202e")
                .doesNotContain("<script", "onload=\"", "\u202e", "://");
    }

    @Test
    void theSiteIsNeverWrittenAmongItsSources() throws IOException {
        Path packs = Files.createDirectory(scratch.resolve("packs"));
        for (Path out : List.of(packs, scratch)) {
            assertThat(SiteBuilder.build(packs, out, null, fraction -> {}).problems())
                    .extracting(Problem::code)
                    .containsExactly(ProblemCode.FILE_UNWRITABLE);
        }
        assertThat(packs).isEmptyDirectory();
    }

    @Test
    void anEmptyFolderIsAWarningAndAMissingOneAnError() {
        assertThat(build().problems()).extracting(Problem::code).containsExactly(ProblemCode.CATALOG_EMPTY);
        assertThat(site.resolve("index.json")).exists();
        assertThat(SiteBuilder.build(scratch.resolve("none"), site, null, fraction -> {})
                        .ok())
                .isFalse();
    }
}
