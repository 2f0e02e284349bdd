package waggle.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.JsonText;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.catalog.site.SiteOptions;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.web.LinkPreview;
import waggle.tooling.web.SiteImages;
import waggle.tooling.web.WebExporter;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;
import waggle.web.data.BakedLevel;
import waggle.web.data.LevelDigest;
import waggle.web.data.SiteFiles;
import waggle.web.data.WebLevel;
import waggle.web.data.WebSite;

class WebSiteExporterTest {
    private static final String LEVEL =
            "{\"name\": %s, \"width\": 300, \"height\": 200, \"hive\": {\"x\": 60, \"y\": 60}, %s\n"
                    + "\"objects\": [{\"type\": \"flower\", \"x\": 200, \"y\": 100}]}";

    /** The tests that do not look at what is rebuilt share one cache, so that the menus are baked once. */
    @TempDir
    static Path sharedCache;

    @TempDir
    Path folder;

    private final WebExporter exporter = WebExporter.find().orElseThrow();
    private Path cache = sharedCache;

    private Path level(String file, String name, String keys) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        return Files.writeString(folder.resolve(file), LEVEL.formatted(JsonText.string(name), keys));
    }

    private Path pack() throws IOException {
        level("orchard/levels/a.json", "A", "");
        level("orchard/levels/b.json", "", "\"background\": \"../sky.png\",");
        picture("orchard/sky.png", 0xff3366cc);
        Files.writeString(
                folder.resolve("orchard/pack.json"),
                "{\"id\": \"orchard\", \"version\": \"1\", \"levels\": [\"levels/*.json\"]}");
        return folder.resolve("orchard");
    }

    private void picture(String file, int argb) throws IOException {
        BufferedImage pixels = Bitmaps.blank(16, 16);
        Arrays.fill(Bitmaps.data(pixels), argb);
        SafeFiles.write(folder.resolve(file), Ownership.NAMED_BY_USER, SiteImages.png(pixels));
    }

    private WebResult export(Path source, String out) {
        return exporter.export(new WebRequest(source, folder.resolve(out), "", cache), fraction -> {});
    }

    private List<String> rebuilt(Path source, String out) {
        WebResult result = export(source, out);
        assertThat(result.output()).as("%s", result.problems()).isEqualTo(folder.resolve(out));
        return result.rebuilt();
    }

    private static Map<String, String> hashes(Path root) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                hashes.put(root.relativize(file).toString().replace('\\', '/'), Sha256.of(file));
            }
        }
        return hashes;
    }

    private static String element(Path page, String name) throws IOException {
        String html = Files.readString(page);
        String start = "id=\"" + SiteFiles.elementId(name) + "\">";
        assertThat(html).contains(start);
        int from = html.indexOf(start) + start.length();
        return html.substring(from, html.indexOf('<', from));
    }

    @Test
    void anEditBakesOneLevelAndGivesWhatAFreshBuildOfTheBuiltPackGives() throws IOException {
        cache = folder.resolve("cache");
        Path pack = pack();
        assertThat(rebuilt(pack, "site")).containsExactly("levels/a.json", "levels/b.json", "pack.json", "sky.png");
        Path page = folder.resolve("site/index.html");
        Files.setLastModifiedTime(page, FileTime.fromMillis(0));
        assertThat(rebuilt(pack, "site")).isEmpty();
        assertThat(Files.getLastModifiedTime(page).toMillis()).isZero();

        level("orchard/levels/a.json", "A", "\"theme\": \"autumn\",");
        assertThat(rebuilt(pack, "site")).containsExactly("levels/a.json");
        picture("orchard/sky.png", 0xffcc6633);
        assertThat(rebuilt(pack, "site")).containsExactly("levels/b.json", "sky.png");

        cache = folder.resolve("other cache");
        Path built = Packer.of(pack, PackOptions.DEFAULT).build().output();
        assertThat(rebuilt(built, "fresh")).containsExactly("levels/a.json", "levels/b.json");
        assertThat(hashes(folder.resolve("site"))).isEqualTo(hashes(folder.resolve("fresh")));
        assertThat(WebSite.parse(element(page, SiteFiles.SITE)).packs().get(0).levels())
                .extracting(WebLevel::source, WebLevel::title, WebLevel::fingerprint)
                .containsExactly(
                        tuple(
                                "levels/a.json",
                                "A",
                                LevelFingerprint.of(LevelReader.read(pack.resolve("levels/a.json"))
                                        .orThrow())),
                        tuple(
                                "levels/b.json",
                                "b",
                                LevelFingerprint.of(LevelReader.read(pack.resolve("levels/b.json"))
                                        .orThrow())));
    }

    @Test
    void onePageHoldsEveryFileAndKeepsTheAuthorsTextAsText() throws IOException {
        String name = "</title><script>x</script>{{head}}$1\"";
        var silence = new AudioInputStream(
                new ByteArrayInputStream(new byte[16_000]), new AudioFormat(8000, 16, 1, true, false), 8000);
        AudioSystem.write(
                silence, AudioFileFormat.Type.WAVE, folder.resolve("tune.wav").toFile());
        rebuilt(level("maze.json", name, "\"music\": \"tune.wav\","), "maze.html");

        Path page = folder.resolve("maze.html");
        WebSite site = WebSite.parse(element(page, SiteFiles.SITE));
        WebLevel level = site.packs().get(0).levels().get(0);
        BakedLevel baked = BakedLevel.parse(element(page, level.file()));
        assertThat(level.title()).isEqualTo(name);
        assertThat(LevelDigest.read(baked.digest()).name()).isEqualTo(name);
        List<String> files = new ArrayList<>(site.files().values());
        files.addAll(baked.images());
        Collections.addAll(
                files, baked.music(), level.thumbnail(), site.packs().get(0).cover());
        for (String file : files) {
            byte[] content = Base64.getDecoder().decode(element(page, file).replaceFirst("data:\\w+/\\w+;base64,", ""));
            assertThat(file).contains(Sha256.of(content).substring(0, 16));
        }
        assertThat(page)
                .content(UTF_8)
                .contains("&lt;/title&gt;&lt;script&gt;x&lt;/script&gt;{{head}}$1&quot;")
                .doesNotContain("<script>x", "=\"waggle-files");
    }

    @Test
    void aZipHoldsTheFoldersFilesAndRepeatsToTheByte() throws IOException {
        Path level = level("maze.json", "Maze", "");
        for (String out : List.of("site", "one.zip", "two.ZIP")) {
            rebuilt(level, out);
        }

        assertThat(folder.resolve("one.zip")).hasSameBinaryContentAs(folder.resolve("two.ZIP"));
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("one.zip"))) {
            assertThat(hashes(zip.getPath("/"))).containsKey("index.html").isEqualTo(hashes(folder.resolve("site")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "site, site/index.html",
        "page.html, page.html",
        "game.zip, game.zip",
        "notes, notes",
        "site, site/waggle-files"
    })
    void aFileOfTheUsersIsNamedAndStays(String out, String file) throws IOException {
        Path level = level("maze.json", "Maze", "");
        SafeFiles.write(folder.resolve(file), Ownership.NEW_FILE, "<!DOCTYPE html>\n<p>Mine");
        Map<String, String> before = hashes(folder);

        assertThat(export(level, out).problems())
                .extracting(Problem::code, Problem::file)
                .containsExactly(
                        tuple(ProblemCode.FOREIGN_FILE, folder.resolve(file).toString()));
        assertThat(hashes(folder)).isEqualTo(before);
    }

    @Test
    void damageIsMendedAndWhatTheUserAddedOrEditedStays() throws IOException {
        Path level = level("maze.json", "Maze", "");
        for (String out : List.of("out/site", "out/page.html", "out/game.zip")) {
            rebuilt(level, out);
        }
        Path mine = Files.writeString(folder.resolve("out/site/waggle-files/mine.0123456789abcdef.png"), "mine");
        Map<String, String> whole = hashes(folder.resolve("out"));
        for (String name : whole.keySet()) {
            Path file = folder.resolve("out").resolve(name);
            if (!file.equals(mine)) {
                Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));
            }
        }
        for (String out : List.of("out/site", "out/page.html", "out/game.zip")) {
            rebuilt(level, out);
        }
        assertThat(hashes(folder.resolve("out"))).isEqualTo(whole);

        Path page = folder.resolve("out/site/index.html");
        Files.writeString(page, Files.readString(page).replace("\n", "\r\n"));
        rebuilt(level, "out/site");
        Files.writeString(page, Files.readString(page).replace("</body>", "<p>Mine</p></body>"));
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("out/game.zip"))) {
            Files.writeString(zip.getPath("notes.txt"), "mine");
        }
        for (String out : List.of("out/site", "out/game.zip")) {
            assertThat(export(level, out).problems())
                    .extracting(Problem::code)
                    .containsExactly(ProblemCode.FOREIGN_FILE);
        }
    }

    @Test
    void anErrorIsLocatedAndLeavesTheLastGoodSite() throws IOException {
        Path pack = pack();
        rebuilt(pack, "site");
        Map<String, String> before = hashes(folder.resolve("site"));
        Files.delete(pack.resolve("sky.png"));

        for (Path source : List.of(pack, pack.resolve("levels/b.json"))) {
            WebResult result = export(source, "site");
            assertThat(result.ok()).isFalse();
            assertThat(result.problems())
                    .filteredOn(Problem::isError)
                    .extracting(Problem::code, Problem::file, Problem::line)
                    .containsExactly(tuple(
                            ProblemCode.PATH_NOT_FOUND,
                            pack.resolve("levels/b.json").toString(),
                            1));
        }
        assertThat(export(folder.resolve("none.beepack"), "site").problems())
                .extracting(Problem::code)
                .containsExactly(ProblemCode.FILE_UNREADABLE);
        assertThat(hashes(folder.resolve("site"))).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"orchard", "orchard/levels/b.json"})
    @Timeout(60)
    void aWatchExportsAgainWhenAPictureChanges(String source) throws Exception {
        pack();
        BlockingQueue<WebResult> results = new LinkedBlockingQueue<>();
        var watch = new FutureTask<>(() -> {
            exporter.watch(
                    new WebRequest(folder.resolve(source), folder.resolve("site"), "", cache),
                    fraction -> {},
                    results::add);
            return null;
        });
        var thread = new Thread(watch);
        thread.start();
        try {
            assertThat(results.take().ok()).isTrue();
            picture("orchard/sky.png", 0xff00ff00);
            assertThat(results.take().rebuilt())
                    .anyMatch(name -> name.endsWith("b.json"))
                    .noneMatch(name -> name.endsWith("a.json"));
        } finally {
            thread.interrupt();
            thread.join();
        }
    }

    @Test
    void aCatalogsPlayerHasALinkPreviewWithItsCover() throws IOException {
        Path shelf = folder.resolve("shelf");
        Packer.of(pack(), new PackOptions(shelf, null, PackOptions.Layout.ZIP, false, false))
                .build();
        Path site = folder.resolve("site");

        assertThat(SiteBuilder.build(
                                shelf, site, new SiteOptions(false, true, "https://example.org/bees/"), fraction -> {})
                        .problems())
                .isEmpty();

        Path page = site.resolve("play/orchard/index.html");
        String cover =
                WebSite.parse(element(page, SiteFiles.SITE)).packs().get(0).cover();
        assertThat(page)
                .content(UTF_8)
                .contains("\"og:image\" content=\"https://example.org/bees/play/orchard/" + cover);
        assertThat(ImageIO.read(page.resolveSibling(cover).toFile()).getWidth()).isEqualTo(LinkPreview.WIDTH);
    }
}
