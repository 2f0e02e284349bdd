package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.levels.io.AtomicFile;
import waggle.levels.model.FieldType;
import waggle.levels.pack.PackScaffold;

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
        AtomicFile.write(folder.resolve("pack/art/sky.png"), "another");
        choose(HeadlessEditor.picture(folder.resolve("downloads/sky.png")));
        editor.prompts.answer("copy");
        assertThat(references).containsExactly("../art/sky-2.png");
        assertThat(folder.resolve("pack/art/sky-2.png")).hasSameBinaryContentAs(editor.prompts.chosenFile);
        assertThat(folder.resolve("pack/art/sky.png")).hasContent("another");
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

    private void choose(Path file) {
        editor.prompts.chosenFile = file;
        new AssetImport(editor.context.documentFile, editor.prompts).choose(FieldType.IMAGE, references::addAll);
    }
}
