package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waggle.levels.format.JsonText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Sha256;
import waggle.levels.model.JsonRecord;
import waggle.tooling.catalog.index.TinyPackFixture;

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
        return SiteBuilder.build(folder, site, SiteOptions.DEFAULT, null, null, fraction -> {});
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
                .isEqualTo(hashes(
                        SiteBuilder.build(copy, copy.resolve("site"), SiteOptions.DEFAULT, null, null, fraction -> {})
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
    void onlyTheNewestVersionIsListedUnderItsHash() throws IOException {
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
        assertThat(mine).hasContent("not ours");
        String preview = hashes(site).keySet().stream()
                .filter(name -> name.startsWith("previews/orchard-1.10"))
                .findFirst()
                .orElseThrow();
        assertThat(site.resolve("index.html")).content(UTF_8).contains(url, preview);
        assertThat(ImageIO.read(site.resolve(preview).toFile()).getWidth()).isEqualTo(640);

        Files.delete(newest);
        build();
        assertThat(site.resolve("index.json")).content(UTF_8).contains("1.9");
    }

    private List<String> versionsIn(String subfolder) throws IOException {
        return hashes(site.resolve(subfolder)).keySet().stream()
                .map(name -> name.replaceAll("(-\\p{XDigit}{8})?\\.\\p{XDigit}{16}.*", ""))
                .toList();
    }

    private Path publish(String id, String version) throws IOException {
        Path file =
                TinyPackFixture.write(folder, TinyPackFixture.info(id, version).with("cover", "assets/c.png"));
        Files.deleteIfExists(folder.resolve(".waggle-cache/results"));
        assertThat(build().problems()).isEmpty();
        return file;
    }

    @Test
    void oneEarlierVersionOfEachPackIsKeptUntilThePackIsWithdrawn() throws IOException {
        List<Path> plums = List.of(publish("plum", "1"), publish("plum", "2"), publish("plum", "3"));
        publish("pear", "1");
        build();
        assertThat(versionsIn("packs")).containsExactly("pear-1", "plum-2", "plum-3");
        assertThat(versionsIn("previews")).isEqualTo(versionsIn("packs"));

        for (Path plum : plums) {
            Files.delete(plum);
        }
        build();
        assertEqualsCleanBuild();
    }

    @Test
    void aPackThatAFailedBuildCopiedIsDeletedLater() throws IOException {
        publish("pear", "1");
        Path plum =
                TinyPackFixture.write(folder, TinyPackFixture.info("plum", "1").with("cover", "assets/c.png"));
        Path page = site.resolve("index.json");
        byte[] before = Files.readAllBytes(page);
        SiteResult result = SiteBuilder.build(folder, site, SiteOptions.DEFAULT, null, null, fraction -> {
            try {
                Files.writeString(page, "[\"saved during the build\"]");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(result.problems()).extracting(Problem::code).containsExactly(ProblemCode.FOREIGN_FILE);
        assertThat(versionsIn("packs")).contains("plum-1");

        Files.write(page, before);
        Files.delete(plum);
        build();
        assertEqualsCleanBuild();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "index.html | <!DOCTYPE html><h1>My blog</h1>",
                "index.json | {\"format\": 1, \"packs\": []}",
                ".waggle-unlisted | notes"
            })
    void aFileOfTheUsersIsNamedAndNothingIsWritten(String name, String text) throws IOException {
        TinyPackFixture.write(folder, "orchard", "1");
        Files.writeString(Files.createDirectory(site).resolve(name), text);
        Map<String, String> before = hashes(site);

        assertThat(build().problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(ProblemCode.FOREIGN_FILE);
            assertThat(problem.file()).endsWith(name);
        });
        assertThat(hashes(site)).isEqualTo(before);
    }

    @Test
    void anEditedGalleryIsTheUsersButOtherLineBreaksAreNoEdit() throws IOException {
        publish("plum", "1");
        for (String name : List.of("index.html", "index.json")) {
            Files.writeString(
                    site.resolve(name), Files.readString(site.resolve(name)).replace("\n", "\r\n"));
        }
        publish("plum", "2");

        Path page = site.resolve("index.html");
        Files.writeString(page, Files.readString(page).replace("</main>", "</main><footer>Mine</footer>"));
        assertThat(build().problems()).extracting(Problem::file).containsExactly(page.toString());
        assertThat(page).content(UTF_8).contains("Mine");
    }

    @Test
    void aPackFromAnotherCatalogAndTheUsersNotFoundPageStay() throws IOException {
        Path other = TinyPackFixture.write(scratch, "plum", "0");
        String name = "plum-0." + Sha256.of(other).substring(0, 16) + ".beepack";
        Files.copy(other, Files.createDirectories(site.resolve("packs")).resolve(name));
        Files.writeString(site.resolve("packs/notes.draft.tmp"), "mine");
        Files.writeString(site.resolve("404.html"), "mine");
        Map<String, String> before = hashes(site);

        for (String version : List.of("1", "2", "3")) {
            publish("plum", version);
        }
        assertThat(hashes(site)).containsAllEntriesOf(before);

        Files.delete(site.resolve("404.html"));
        build();
        assertThat(site.resolve("404.html")).content(UTF_8).contains("<h1>").doesNotContain("href", "src", "url(");
    }

    @Test
    void aSiteIsEmptiedOnlyOnRequest() throws IOException {
        publish("plum", "1");
        Map<String, String> before = hashes(site);
        Path photos = Files.createDirectory(scratch.resolve("photos"));

        SiteResult refused = SiteBuilder.build(photos, site, SiteOptions.DEFAULT, null, null, fraction -> {});
        assertThat(refused.ok()).isFalse();
        assertThat(refused.problems()).extracting(Problem::code).containsExactly(ProblemCode.CATALOG_EMPTY);
        assertThat(hashes(site)).isEqualTo(before);
        assertThat(photos).isEmptyDirectory();

        assertThat(SiteBuilder.build(photos, site, new SiteOptions(true, true, ""), null, null, fraction -> {})
                        .ok())
                .isTrue();
        assertThat(hashes(site)).containsOnlyKeys("404.html", "index.html", "index.json");
    }

    @Test
    void aPackOverAHostsLimitIsAWarning() {
        assertThat(HostLimits.check("a.beepack", 25 << 20)).isEmpty();
        assertThat(HostLimits.check("a.beepack", 100 << 20).orElseThrow().message())
                .contains("Cloudflare Pages")
                .doesNotContain("GitHub");
        assertThat(HostLimits.check("a.beepack", (100 << 20) + 1).orElseThrow().message())
                .contains("GitHub");
    }

    @Test
    void aDamagedSiteIsMended() throws IOException {
        TinyPackFixture.write(folder, TinyPackFixture.info("蜂", "1+ü").with("cover", "assets/c.png"));
        TinyPackFixture.write(folder, TinyPackFixture.info("花", "1+ü").with("cover", "assets/c.png"));
        build();
        assertThat(hashes(site).keySet()).hasSize(9).allMatch(name -> name.matches("[-a-z0-9./]+"));
        Files.delete(site.resolve("404.html"));
        for (int percent : new int[] {0, 30, 95}) {
            for (String name : hashes(site).keySet()) {
                byte[] bytes = Files.readAllBytes(site.resolve(name));
                if (!name.equals("404.html")) {
                    Files.write(site.resolve(name), Arrays.copyOf(bytes, bytes.length * percent / 100));
                }
            }
            assertThat(build().problems()).isEmpty();
            assertEqualsCleanBuild();
        }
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
        for (Path out : List.of(packs, scratch, packs.resolve("new/.."), scratch.resolve("a/b/../../packs"))) {
            assertThat(SiteBuilder.build(packs, out, SiteOptions.DEFAULT, null, null, fraction -> {})
                            .problems())
                    .extracting(Problem::code)
                    .containsExactly(ProblemCode.FILE_UNWRITABLE);
        }
        assertThat(packs).isEmptyDirectory();
    }

    @Test
    void anEmptyFolderIsAWarningAndAMissingOneAnError() {
        assertThat(build().problems()).extracting(Problem::code).containsExactly(ProblemCode.CATALOG_EMPTY);
        assertThat(site.resolve("index.json")).exists();
        assertThat(SiteBuilder.build(scratch.resolve("none"), site, SiteOptions.DEFAULT, null, null, fraction -> {})
                        .ok())
                .isFalse();
    }
}
