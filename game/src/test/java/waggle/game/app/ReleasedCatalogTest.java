package waggle.game.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.game.player.profile.BestResult;
import waggle.game.player.profile.GameSettings;
import waggle.game.player.profile.SaveFile;
import waggle.levels.flight.FlightResult;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.flight.ReplayPlayer;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.model.Level;
import waggle.levels.model.Medal;
import waggle.tooling.catalog.client.CatalogClient;
import waggle.tooling.catalog.client.CatalogListing;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.client.PackUpdater;
import waggle.tooling.catalog.client.RemoteInstaller;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogIndex;
import waggle.tooling.catalog.site.SiteBuilder;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackLevel;
import waggle.tooling.pack.store.PackOrigin;
import waggle.tooling.pack.store.PackStore;

/** A released Waggle built these packs and this site, and installed them in this home. The files are frozen. */
class ReleasedCatalogTest {
    private static final Path FROZEN = Path.of("src/test/resources/format1/catalog");
    private static final String SERVER = "http://127.0.0.1:18451/";
    private static final URI INDEX = URI.create(SERVER + "index.json");

    private final List<String> warnings = new ArrayList<>();
    private final DownloadMonitor monitor = new DownloadMonitor(fraction -> {});

    @TempDir
    Path folder;

    private Path home;
    private Path shelf;
    private Path site;
    private PackStore store;

    @BeforeEach
    void copyFrozenFiles() throws IOException {
        try (Stream<Path> files = Files.walk(FROZEN)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, folder.resolve(FROZEN.relativize(file)));
            }
        }
        home = folder.resolve("home");
        shelf = folder.resolve("shelf");
        site = shelf.resolve("site");
        store = new PackStore(home);
    }

    private void publishPlum(String version) throws IOException {
        Path source = folder.resolve(version).resolve("plum");
        PackScaffold.create(source);
        PackFile.save(PackFile.read(source).orThrow().with("version", version), source);
        Packer.of(source, new PackOptions(shelf, null, PackOptions.Layout.ZIP, false, false))
                .build();
        assertThat(SiteBuilder.build(shelf, site, fraction -> {}).problems()).isEmpty();
    }

    private List<String> namesIn(String subfolder) {
        return Stream.of(site.resolve(subfolder).toFile().list()).sorted().toList();
    }

    @Test
    void theHomeOpensWhole() throws IOException {
        assertThat(store.list().broken()).isEmpty();
        assertThat(store.list().packs())
                .allSatisfy(pack -> assertThat(BuiltPack.check(pack.file())).isEmpty())
                .extracting(
                        pack -> pack.info().id(),
                        pack -> store.originOf(pack).map(PackOrigin::address).orElse(""))
                .containsExactly(
                        tuple("pear", SERVER + "packs/pear-1.0.0.6feb3cea7cf4f885.beepack"),
                        tuple("plum", INDEX.toString()),
                        tuple("quince", ""));
        assertThat(SaveFile.catalogs(home, warnings::add).read().addresses()).containsExactly(INDEX.toString());
        CatalogIndex listing =
                new CatalogClient(home).saved(INDEX).orElseThrow().index();
        assertThat(listing.name()).isEqualTo("The Hedge Club");
        assertThat(listing.packs()).extracting(CatalogEntry::id).containsExactly("pear", "plum");
        assertThat(SaveFile.settings(home, warnings::add).read())
                .returns(0.25, GameSettings::musicVolume)
                .returns(true, GameSettings::reducedMotion);

        try (Pack plum = Pack.open(store.installed("plum").orElseThrow().file())) {
            PackLevel first = plum.levels().get(0);
            BestResult best = SaveFile.progress(home, warnings::add)
                    .read()
                    .best("plum", first.source())
                    .orElseThrow();
            Level level = LevelReader.read(first.file()).orThrow();
            FlightResult flown = ReplayPlayer.fly(LevelCompiler.compile(level), best.flight());
            assertThat(best.medal()).isEqualTo(Medal.GOLD);
            assertThat(flown.score()).isEqualTo(best.score()).isEqualTo(160);
            assertThat(LevelFingerprint.mismatch(best.flight(), level, flown)).isEmpty();
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void thePacksInstallFromTheirFilesAndFromTheSite() throws Exception {
        Path newHome = folder.resolve("new home");
        var client = new CatalogClient(newHome);
        CatalogListing listing = client.fetch(site.resolve("index.json").toUri(), monitor);

        assertThat(new RemoteInstaller(client)
                        .install(listing, "plum", false, monitor)
                        .fingerprint())
                .isEqualTo("4ab00eaed2071eff");
        assertThat(new PackStore(newHome)
                        .install(folder.resolve("quince-1.0.0.beepack"))
                        .fingerprint())
                .isEqualTo("682172b79cee55bb");
    }

    @Test
    void theSiteRebuildsInPlaceWithNoCacheAndTheHomeUpdatesFromIt() throws Exception {
        publishPlum("1.1");
        assertThat(namesIn("packs")).hasSize(3).contains("plum-1.0.0.53725eeb419aeb3a.beepack");
        assertThat(namesIn("previews")).hasSize(3);
        publishPlum("1.2");
        for (String subfolder : List.of("packs", "previews")) {
            assertThat(namesIn(subfolder)).hasSize(3).noneMatch(name -> name.startsWith("plum-1.0.0"));
        }
        assertThat(site.resolve("index.html")).content(UTF_8).contains("The Hedge Club", "Version 1.2");

        // The server that the home knows is not running, so its address becomes the site's folder.
        Path origin = home.resolve("origins/4ab00eaed2071eff.json");
        Files.writeString(
                origin,
                Files.readString(origin)
                        .replace(
                                INDEX.toString(),
                                Addresses.indexOf(site.toUri().toString()).toString()));
        assertThat(PackUpdater.update(new CatalogClient(home), List.of("plum"), monitor)
                        .updated())
                .singleElement()
                .returns("1.2", pack -> pack.info().version());
    }

    @Test
    void aPictureThatTheUserPutInTheSiteStays() throws IOException {
        Path logo = site.resolve("art/logo.png");
        Files.write(logo, Files.readAllBytes(site.resolve("art/backdrop.jpg")));

        assertThat(SiteBuilder.build(shelf, site, fraction -> {}).problems())
                .extracting(Problem::code, Problem::file)
                .containsExactly(tuple(ProblemCode.FOREIGN_FILE, logo.toString()));
        assertThat(logo).hasSameBinaryContentAs(site.resolve("art/backdrop.jpg"));
    }

    @Test
    void packReplacesAPackThatTheReleaseBuilt() throws IOException {
        Path source = folder.resolve("quince");
        PackScaffold.create(source);
        PackResult result = Packer.of(source, new PackOptions(folder, null, PackOptions.Layout.ZIP, false, false))
                .build();
        assertThat(result.output()).isEqualTo(folder.resolve("quince-1.0.0.beepack"));
    }
}
