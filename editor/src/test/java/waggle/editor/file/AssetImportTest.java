package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waggle.editor.HeadlessEditor;
import waggle.levels.io.FileNameSlugs;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.FieldType;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.pack.PackScaffold;

class AssetImportTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private final List<String> references = new ArrayList<>();

    @BeforeEach
    void aLevelInAPack() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home"));
        editor.context.opener.open(PackScaffold.create(folder.resolve("pack")));
    }

    @Test
    void aPictureFromOutsideIsCopiedInWithoutReplacingAnother() throws IOException {
        SafeFiles.write(folder.resolve("pack/art/sky.png"), Ownership.NAMED_BY_USER, "another");
        choose(HeadlessEditor.picture(folder.resolve("downloads/sky.png")));
        editor.prompts.answer("copy");
        assertThat(references).containsExactly("../art/sky-2.png");
        assertThat(folder.resolve("pack/art/sky-2.png")).hasSameBinaryContentAs(editor.prompts.chosenFile);
        assertThat(folder.resolve("pack/art/sky.png")).hasContent("another");
    }

    @Test
    void picturesWhoseNamesDifferInAMarkOrASymbolKeepTheirNames() throws IOException {
        for (String name : List.of("माला.png", "मेला.png", "C++.png", "C#.png")) {
            choose(HeadlessEditor.picture(folder.resolve("downloads").resolve(name)));
            editor.prompts.answer("copy");
            assertThat(references).endsWith("../art/" + name);
        }
    }

    @Test
    void aPictureInThePackIsUsedWhereItIs() throws IOException {
        choose(HeadlessEditor.picture(folder.resolve("pack/mine/sky.png")));
        assertThat(references).containsExactly("../mine/sky.png");
    }

    @Test
    void aFileThatIsNotWhatItsNameClaimsIsRefused() throws IOException {
        choose(Files.writeString(folder.resolve("sky.png"), "no picture"));
        assertThat(editor.prompts.title).isEqualTo("That file cannot be used");
        assertThat(references).isEmpty();
    }

    static Stream<Configuration> platforms() {
        return Stream.of(Configuration.windows(), Configuration.osX(), Configuration.unix());
    }

    @ParameterizedTest
    @MethodSource("platforms")
    void namesThatDifferOnlyInCaseOrAreReservedGiveReferencesThatResolve(Configuration platform) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(platform)) {
            Path top = disk.getPath("").toAbsolutePath();
            Path level = PackScaffold.create(top.resolve("pack"));
            editor.context.opener.open(level);
            byte[] picture = Files.readAllBytes(HeadlessEditor.picture(folder.resolve("a.png")));
            SafeFiles.write(top.resolve("pack/Art/rose.png"), Ownership.NAMED_BY_USER, picture);
            SafeFiles.write(top.resolve("pack/Art/sky.png"), Ownership.NAMED_BY_USER, "another");
            for (String name : List.of("Rose.png", "Sky.png", "aux.png")) {
                choose(Files.write(top.resolve(name), picture));
                editor.prompts.answer("copy");
            }
            assertThat(references).containsExactly("../Art/rose.png", "../Art/Sky-2.png", "../Art/_aux.png");
            for (String reference : references) {
                assertThat(AssetResolver.problems(HeadlessEditor.level().with("background", reference), level))
                        .isEmpty();
            }
            Level illegal = HeadlessEditor.level().with("background", "../../what?.png");
            assertThat(illegal.mapAssets(LevelRelocation.copyAssets(
                            illegal.assets(), top.resolve("pack/drafts").toString(), level)))
                    .isEqualTo(illegal);
            assertThat(FileNameSlugs.slug("Con", "level")).isEqualTo("_con");
        }
    }

    private void choose(Path file) {
        editor.prompts.chosenFile = file;
        new AssetImport(editor.context.documentFile, editor.prompts).choose(FieldType.IMAGE, references::addAll);
    }
}
