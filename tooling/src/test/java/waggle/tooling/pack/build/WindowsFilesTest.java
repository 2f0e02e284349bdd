package waggle.tooling.pack.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.levels.format.LevelReader;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.io.DirectoryCache;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.BuiltPack;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.PackScaffold;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.store.PackStore;

/** Saves, builds and installs on a file system with Windows's names and faults. */
class WindowsFilesTest {
    private final FaultyFileSystem disk = new FaultyFileSystem();
    private final PackStore store = new PackStore(disk.getPath("C:\\home"));
    private SamplePack sample;

    @BeforeEach
    void aPackFolder() throws IOException {
        sample = new SamplePack(disk.getPath("C:\\work"));
    }

    @AfterEach
    void closeDisk() throws IOException {
        disk.close();
    }

    @ParameterizedTest
    @EnumSource(names = {"ZIP", "FOLDER"})
    void renamesAndDeletesThatFailAtFirstAreTriedAgain(PackOptions.Layout layout) throws IOException {
        disk.refusals = 3;
        PackOptions options = new PackOptions(null, null, layout, false, false);
        store.install(build(options).output());
        SafeFiles.write(sample.folder.resolve("art/rose.png"), Ownership.NAMED_BY_USER, SamplePack.png(9));
        PackResult second = build(options);
        assertThat(second.problems()).isEmpty();
        assertThat(build(options).rebuilt()).isEmpty();
        store.install(second.output());
        assertThat(store.list().packs()).map(PackStore.Installed::fingerprint).containsExactly(second.fingerprint());
        assertThat(store.uninstall("orchard")).isTrue();
        assertThat(store.list().packs()).isEmpty();
    }

    @Test
    void aFileThatStaysOpenFailsTheSaveAndKeepsItsContent() throws IOException {
        Path file = sample.write("notes/a.txt", "old");
        try (InputStream held = Files.newInputStream(file)) {
            assertThatThrownBy(() -> SafeFiles.write(file, Ownership.NAMED_BY_USER, "new"))
                    .isInstanceOf(AccessDeniedException.class);
            assertThat(held).hasContent("old");
        }
        assertThat(new DirectoryCache().of(file.getParent())).containsOnlyKeys("a.txt");
    }

    @Test
    void aPackThatIsBeingPlayedCanBeRebuiltUpdatedAndRemoved() throws IOException {
        Path output = build(PackOptions.DEFAULT).output();
        try (Pack installed = BuiltPack.openCopy(store.install(output).file());
                Pack notInstalled = Pack.openVerified(output)) {
            sample.write("art/rose.png", SamplePack.png(9));
            PackResult rebuilt = build(PackOptions.DEFAULT);
            assertThat(rebuilt.problems()).isEmpty();
            assertThat(store.install(output).fingerprint()).isEqualTo(rebuilt.fingerprint());
            assertThat(store.uninstall("orchard")).isTrue();
            for (Pack pack : List.of(installed, notInstalled)) {
                Path rose = AssetResolver.resolve(
                        pack.levels().get(0).file(),
                        List.copyOf(LevelReader.read(pack.levels().get(0).file())
                                        .orThrow()
                                        .assets())
                                .get(0));
                assertThat(Files.readAllBytes(rose)).isEqualTo(SamplePack.png(1));
            }
        }
    }

    @Test
    void filesThatOneDriveManagesAreFoundAndSavedAtomically() throws IOException {
        String fingerprint = build(PackOptions.DEFAULT).fingerprint();
        disk.oneDrive = true;
        PackResult result =
                build(new PackOptions(null, disk.getPath("C:\\cache"), PackOptions.Layout.FOLDER, false, false));
        assertThat(result.problems()).isEmpty();
        assertThat(store.install(result.output()).fingerprint()).isEqualTo(fingerprint);
        Path level = sample.folder.resolve("levels/1.json");
        assertThat(AssetResolver.packFolderOf(level)).contains(sample.folder);
        assertThatThrownBy(() -> SafeFiles.write(level, Ownership.NAMED_BY_USER, out -> {
                    throw new IOException("full");
                }))
                .hasMessage("full");
        assertThat(Files.readString(level)).contains("rose.png");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"what?.png", "a*.png", "<a>.png", "a|b.png", "a:b.png", "a\\u0000.png", "art /a.png", "aux.png"})
    void aReferenceThatWindowsCannotStoreIsExplained(String reference) throws IOException {
        Path level = sample.write("levels/1.json", SamplePack.level(100, reference));
        assertThat(build(PackOptions.DEFAULT).problems())
                .map(Problem::code)
                .containsExactlyInAnyOrder(ProblemCode.PATH_NOT_FOUND, ProblemCode.NAME_NOT_PORTABLE);
        assertThat(AssetResolver.problems(LevelReader.read(level), level))
                .map(Problem::code)
                .containsExactly(ProblemCode.PATH_NOT_FOUND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"con", "AUX", "nul.extra", "com1"})
    void aPackWithAReservedIdIsWarnedAboutAndInstallsUnderAnotherFileName(String id) throws IOException {
        sample.write("pack.json", "{\"id\": \"" + id + "\", \"version\": \"1\", \"levels\": [\"levels/*\"]}");
        PackResult result = build(PackOptions.DEFAULT);
        assertThat(result.problems())
                .extracting(Problem::code, Problem::isError)
                .containsExactly(tuple(ProblemCode.NAME_NOT_PORTABLE, false));
        Path file = store.install(result.output()).file();
        assertThat(file.getFileName().toString()).isEqualTo("_" + id.toLowerCase(Locale.ROOT) + ".beepack");

        Files.move(file, file.resolveSibling(id + ".beepack"));
        assertThat(store.list().packs()).map(pack -> pack.info().id()).containsExactly(id);
        store.install(result.output());
        assertThat(store.list().packs()).map(PackStore.Installed::file).containsExactly(file);
        assertThat(store.uninstall(id)).isTrue();
    }

    @Test
    void aLevelWithAReservedNameIsWarnedAbout() throws IOException {
        sample.write("levels/con.json", SamplePack.level(100, "../art/rose.png"));
        assertThat(build(PackOptions.DEFAULT).problems())
                .map(Problem::message)
                .containsExactly(
                        "the level \"levels/con.json\" cannot be a file's name on Windows, where con is a device");
    }

    @Test
    void aNewPackNeverGetsAReservedId() throws IOException {
        PackScaffold.create(disk.getPath("C:\\Aux_"));
        assertThat(PackFile.read(disk.getPath("C:\\Aux_")).orThrow().id()).matches("aux-[0-9a-f]{8}");
    }

    private PackResult build(PackOptions options) throws IOException {
        return Packer.of(sample.folder, options).build();
    }
}
