package waggle.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import waggle.levels.io.Sha256;
import waggle.tooling.catalog.client.CatalogClient;
import waggle.tooling.catalog.client.DownloadMonitor;
import waggle.tooling.catalog.client.PackUpdater;
import waggle.tooling.catalog.client.RemoteInstaller;
import waggle.tooling.catalog.index.Addresses;
import waggle.tooling.catalog.index.CatalogEntry;
import waggle.tooling.catalog.index.CatalogException;
import waggle.tooling.catalog.index.CatalogIndexReader;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.build.SamplePack;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.store.PackStore;

/**
 * Runs random commands among a user's files, and compares the disk with what the successful ones should have left. The
 * commands that use the home are run through their classes, because a process cannot change its own environment.
 */
class RandomCommandsTest extends CommandTestBase {
    private static final int STEPS = 120;
    private static final List<String> IDS = List.of("plum", "pear");
    private static final String HASH = "0123456789abcdef";

    /** No command has a reason to refuse because of these. */
    private static final List<String> BYSTANDERS = List.of(
            "shelf/notes.txt",
            "shelf/.waggle-notes.tmp",
            "shelf/plum-0/manifest.json",
            "plum/dist/readme.txt",
            "photos/bee.jpg",
            "site/CNAME",
            "site/404.html",
            "site/art/mine.png",
            "site/packs/plum-0." + HASH + ".beepack",
            "site/packs/notes.draft.tmp",
            "site/previews/plum-1-01234567." + HASH + ".jpg",
            "home/packs/readme.txt",
            "home/origins/notes.json",
            "home/downloads/film.part");

    private final Map<Path, byte[]> usersFiles = new HashMap<>();
    private final Map<String, Integer> sourceVersions = new HashMap<>();
    private final Set<String> brokenSources = new HashSet<>();
    private final Set<String> packsOnShelf = new HashSet<>();
    private final Map<String, Integer> builtVersions = new HashMap<>();
    private final Map<String, Integer> publishedVersions = new HashMap<>();
    private final Map<String, Integer> installedVersions = new HashMap<>();

    /** For each pack, what the index said of the version before, as a host may still have it in its cache. */
    private final Map<String, CatalogEntry> earlierEntries = new HashMap<>();

    private Path root;
    private Random random;

    @Property(tries = 3, seed = "7", shrinking = ShrinkingMode.OFF)
    void theUsersFilesNeverChangeAndTheLastGoodOutputIsAlwaysThere(@ForAll long seed) throws Exception {
        Path scratch = Files.createTempDirectory("waggle-commands");
        try {
            new RandomCommandsTest().runSequence(scratch, seed);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void runSequence(Path scratch, long seed) throws Exception {
        root = scratch;
        random = new Random(seed);
        addUsersFile("photos/hive.jpg");
        addUsersFile(random.nextBoolean() ? "blog/index.html" : "blog/index.json");
        Files.createDirectory(root.resolve("shelf"));
        for (String id : IDS) {
            PackScaffold.create(root.resolve(id));
            raiseVersion(id);
        }
        for (int i = 0; i < STEPS; i++) {
            step(pick(IDS));
            assertNothingIsLost();
        }
        assertThat(earlierEntries).as("the sequence publishes an update").isNotEmpty();
    }

    private void step(String id) throws Exception {
        switch (random.nextInt(16)) {
            case 0, 1 -> addUsersFile(pick(BYSTANDERS));
            case 2, 3 -> raiseVersion(id);
            case 4 -> breakOrMend(id);
            case 5, 6, 7 -> pack(id, random.nextInt(3) == 0);
            case 8, 9 -> publish();
            case 10 -> misdirect(id);
            case 11 -> Files.deleteIfExists(root.resolve("shelf/.waggle-cache/results"));
            case 12, 13 -> install(id);
            case 14 -> update();
            default -> assertThat(store().uninstall(id)).isEqualTo(installedVersions.remove(id) != null);
        }
    }

    private void addUsersFile(String name) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        byte[] bytes = ("mine " + random.nextInt()).getBytes(UTF_8);
        // Old, so that it is not spared only for being recent.
        usersFiles.put(Files.setLastModifiedTime(Files.write(file, bytes), FileTime.fromMillis(0)), bytes);
    }

    private void raiseVersion(String id) throws IOException {
        String version = sourceVersions.merge(id, 1, Integer::sum).toString();
        Path folder = root.resolve(id);
        Files.write(folder.resolve("cover.png"), SamplePack.png(random.nextInt()));
        PackFile.save(PackFile.read(folder).orThrow().with("version", version).with("cover", "cover.png"), folder);
    }

    private void breakOrMend(String id) throws IOException {
        Path level = root.resolve(id).resolve("levels/broken.json");
        if (brokenSources.add(id)) {
            Files.writeString(level, "{");
        } else {
            brokenSources.remove(id);
            Files.delete(level);
        }
    }

    private void pack(String id, boolean clean) {
        boolean broken = brokenSources.contains(id);
        int status = run("pack", root.resolve(id), "--out", spelling("shelf"), clean ? "--clean" : "--json");
        assertThat(status).as(out + err).isEqualTo(broken ? 1 : 0);
        if (!broken) {
            packsOnShelf.removeIf(name -> clean && name.startsWith(id));
            packsOnShelf.add(id + "-" + sourceVersions.get(id) + ".beepack");
            builtVersions.put(id, sourceVersions.get(id));
        }
    }

    private void publish() throws Exception {
        List<CatalogEntry> before = listed();
        assertThat(run("catalog", root.resolve("shelf"), "--out", spelling("site")))
                .as(err)
                .isZero();
        publishedVersions.putAll(builtVersions);
        for (CatalogEntry entry : before) {
            if (!entry.version().equals(publishedVersions.get(entry.id()).toString())) {
                earlierEntries.put(entry.id(), entry);
            }
        }
    }

    /** Each of these must be refused. */
    private void misdirect(String id) throws IOException {
        assertThat(run("catalog", root.resolve("shelf"), "--out", spelling(pick(List.of("blog", "shelf")))))
                .isOne();
        if (!publishedVersions.isEmpty()) {
            assertThat(run("catalog", root.resolve("photos"), "--out", spelling("site")))
                    .isOne();
        }
        addUsersFile("blog/" + id + "-" + sourceVersions.get(id) + ".beepack");
        assertThat(run("pack", root.resolve(id), "--out", spelling("blog"), "--clean"))
                .isOne();
    }

    private void install(String id) throws Exception {
        if (publishedVersions.containsKey(id)) {
            new RemoteInstaller(client()).install(client().fetch(index(), monitor()), id, false, monitor());
            installedVersions.put(id, publishedVersions.get(id));
        }
    }

    private void update() {
        assertThat(PackUpdater.update(client(), List.of(), monitor()).problems())
                .isEmpty();
        installedVersions.replaceAll((id, version) -> publishedVersions.get(id));
    }

    private void assertNothingIsLost() throws Exception {
        usersFiles.forEach((file, bytes) -> assertThat(file).hasBinaryContent(bytes));
        assertThat(root.resolve("shelf").toFile().list((folder, name) -> name.endsWith(".beepack")))
                .containsExactlyInAnyOrderElementsOf(packsOnShelf);
        builtVersions.forEach(
                (id, version) -> assertThat(BuiltPack.check(root.resolve("shelf/" + id + "-" + version + ".beepack")))
                        .isEmpty());

        List<CatalogEntry> entries = new ArrayList<>(listed());
        assertThat(entries.stream()
                        .collect(Collectors.toMap(CatalogEntry::id, entry -> Integer.valueOf(entry.version()))))
                .isEqualTo(publishedVersions);
        entries.addAll(earlierEntries.values());
        List<Path> served = new ArrayList<>();
        for (CatalogEntry entry : entries) {
            Path pack = Path.of(URI.create(entry.url()));
            assertThat(Sha256.of(pack)).isEqualTo(entry.sha256());
            Collections.addAll(served, pack, Path.of(URI.create(entry.preview())));
        }
        assertThat(Stream.of("site/packs", "site/previews")
                        .flatMap(folder ->
                                Stream.ofNullable(root.resolve(folder).toFile().listFiles()))
                        .flatMap(Stream::of)
                        .map(File::toPath)
                        .filter(file -> !usersFiles.containsKey(file)))
                .containsExactlyInAnyOrderElementsOf(served);

        PackStore.Contents installed = store().list();
        assertThat(installed.broken()).isEmpty();
        assertThat(installed.packs().stream()
                        .collect(Collectors.toMap(
                                pack -> pack.info().id(),
                                pack -> Integer.valueOf(pack.info().version()))))
                .isEqualTo(installedVersions);
    }

    private List<CatalogEntry> listed() throws Exception {
        Path index = Path.of(index());
        return Files.exists(index)
                ? CatalogIndexReader.read(Files.readAllBytes(index), index())
                        .index()
                        .packs()
                : List.of();
    }

    /** One of the ways to name a folder. */
    private Path spelling(String folder) {
        return root.resolve(pick(List.of(folder, folder + "/new/..", "photos/../" + folder)));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private URI index() throws CatalogException {
        return Addresses.indexOf(root.resolve("site/index.json").toUri().toString());
    }

    private PackStore store() {
        return new PackStore(root.resolve("home"));
    }

    private CatalogClient client() {
        return new CatalogClient(root.resolve("home"));
    }

    private static DownloadMonitor monitor() {
        return new DownloadMonitor(fraction -> {});
    }
}
