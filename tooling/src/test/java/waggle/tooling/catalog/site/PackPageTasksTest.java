package waggle.tooling.catalog.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.FileNames;
import waggle.levels.io.ForeignFileException;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.index.TinyPackFixture;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.web.MarkedPage;
import waggle.tooling.web.SiteFileNames;
import waggle.tooling.web.WebExporter;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

class PackPageTasksTest {
    private static final SiteOptions NO_PLAY = new SiteOptions(false, false, "");

    @TempDir
    Path folder;

    private Path site;
    private final List<WebRequest> exports = new ArrayList<>();

    /** Writes a player's page and one file, as the real exporter would, without baking. */
    private final WebExporter exporter = new WebExporter() {
        @Override
        public WebResult export(WebRequest request, DoubleConsumer onProgress) {
            exports.add(request);
            try {
                SafeFiles.write(
                        request.out().resolve(SiteFileNames.PAGE),
                        MarkedPage.PLAYER.ownership(),
                        out -> MarkedPage.PLAYER.write(out, page -> page.write('p')));
                SafeFiles.write(
                        request.out().resolve(SiteFileNames.of("level", Sha256.of(new byte[1]), "js")),
                        Ownership.NAMED_BY_USER,
                        new byte[1]);
                return new WebResult(request.out(), 1, 1, List.of(), List.of());
            } catch (IOException e) {
                return WebResult.failed(List.of(TaskFailures.problem((ForeignFileException) e)));
            }
        }

        @Override
        public void watch(WebRequest request, DoubleConsumer onProgress, Consumer<WebResult> onExport) {
            throw new UnsupportedOperationException();
        }
    };

    @BeforeEach
    void nameSite() {
        site = folder.resolve("site");
    }

    private List<Problem> build(SiteOptions options) {
        SiteResult result = SiteBuilder.build(folder, site, options, null, exporter, fraction -> {});
        assertThat(result.ok()).isTrue();
        return result.problems();
    }

    @Test
    void eachPackHasAPageWithPlayInstallAndAPreview() throws IOException {
        TinyPackFixture.write(
                folder,
                TinyPackFixture.info("plum", "1").with("cover", "assets/c.png").with("name", "\"><script>%s"));
        Files.writeString(folder.resolve("catalog.json"), "{\"url\": \"https://example.org/bees\"}");

        assertThat(build(SiteOptions.DEFAULT)).isEmpty();

        assertThat(site.resolve("index.html"))
                .content(UTF_8)
                .contains("href=\"about/plum.html\"", "href=\"play/plum/index.html\"")
                .doesNotContain("<script");
        assertThat(site.resolve("about/plum.html"))
                .content(UTF_8)
                .contains(
                        "href=\"../play/plum/index.html\">Play",
                        "href=\"../packs/plum-1.",
                        "\"og:title\" content=\"&quot;&gt;&lt;script&gt;%s\"",
                        "\"og:url\" content=\"https://example.org/bees/about/plum.html\"",
                        "\"og:image\" content=\"https://example.org/bees/previews/plum-1-")
                .doesNotContain("<script");

        build(new SiteOptions(false, true, "https://example.com/"));
        assertThat(site.resolve("about/plum.html")).content(UTF_8).doesNotContain("example.org");
        assertThat(exports)
                .extracting(WebRequest::address)
                .containsExactly("https://example.org/bees/play/plum/", "https://example.com/play/plum/");
    }

    @Test
    void aPlayerIsExportedAgainOnlyIfItsPackOrItsFilesChange() throws IOException {
        TinyPackFixture.write(folder, "plum", "1");
        build(SiteOptions.DEFAULT);
        TinyPackFixture.write(folder, "pear", "1");
        build(SiteOptions.DEFAULT);
        Files.delete(site.resolve("play/pear/index.html"));
        build(SiteOptions.DEFAULT);

        assertThat(exports).extracting(request -> FileNames.of(request.out())).containsExactly("plum", "pear", "pear");
    }

    @Test
    void playersAndPagesGoWithTheirPacksAndOtherExportsStay() throws IOException {
        TinyPackFixture.write(folder, "plum", "1");
        Path pear = TinyPackFixture.write(folder, "pear", "1");
        build(SiteOptions.DEFAULT);
        exporter.export(WebRequest.of(null, site.resolve("play/mine")), fraction -> {});
        Files.writeString(site.resolve("about/me.html"), "<html>Me</html>");

        Files.delete(pear);
        Files.delete(folder.resolve(".waggle-cache/results"));
        build(SiteOptions.DEFAULT);
        assertThat(site.resolve("play").toFile().list()).containsExactlyInAnyOrder("plum", "mine");
        assertThat(site.resolve("about").toFile().list()).containsExactlyInAnyOrder("plum.html", "me.html");

        build(NO_PLAY);
        assertThat(site.resolve("play").toFile().list()).containsExactly("mine");
        for (String page : List.of("index.html", "about/plum.html")) {
            assertThat(site.resolve(page)).content(UTF_8).doesNotContain("play/");
        }
        build(SiteOptions.DEFAULT);
        assertThat(site.resolve("play/plum/index.html")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"about/plum.html", "play/plum/index.html"})
    void aPageOfTheUsersStaysAndThePackIsListedWithoutIt(String page) throws IOException {
        TinyPackFixture.write(folder, "plum", "1");
        SafeFiles.write(site.resolve(page), Ownership.NEW_FILE, "mine");

        assertThat(build(SiteOptions.DEFAULT)).extracting(Problem::code).containsExactly(ProblemCode.FOREIGN_FILE);
        assertThat(site.resolve(page)).hasContent("mine");
        assertThat(site.resolve("index.html"))
                .content(UTF_8)
                .contains("packs/plum-1")
                .doesNotContain(page);

        Files.delete(site.resolve(page));
        assertThat(build(SiteOptions.DEFAULT)).isEmpty();
        assertThat(site.resolve("index.html")).content(UTF_8).contains(page);
    }

    @Test
    void idsThatAreSpelledAlikeGetPagesOfTheirOwn() throws IOException {
        for (String id : List.of("a-b", "a.b", "a_b", "蜂", "花")) {
            TinyPackFixture.write(folder, id, "1");
        }
        build(NO_PLAY);

        assertThat(site.resolve("about").toFile().list()).hasSize(5).contains("a-b.html");
    }

    @Test
    void anAddressThatIsNotPlainIsALocatedWarning() throws IOException {
        TinyPackFixture.write(folder, "plum", "1");
        Files.writeString(folder.resolve("catalog.json"), "{\n\"url\": \"example.org\"}");

        assertThat(build(NO_PLAY)).extracting(Problem::line).containsExactly(2);
        assertThat(site.resolve("about/plum.html"))
                .content(UTF_8)
                .contains("og:title")
                .doesNotContain("og:url");
    }
}
