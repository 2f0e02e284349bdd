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
import waggle.editor.Desk;
import waggle.levels.model.FieldType;
import waggle.levels.pack.NewPack;
import waggle.levels.storage.AtomicFile;

class AssetImportTest {
    @TempDir
    Path folder;

    private Desk desk;
    private final List<String> references = new ArrayList<>();

    @BeforeEach
    void aLevelInAPack() throws IOException {
        desk = new Desk(folder.resolve("home"));
        desk.bench.open(NewPack.create(folder.resolve("pack")));
    }

    @Test
    void aPictureFromOutsideIsCopiedInWithoutReplacingAnother() throws IOException {
        AtomicFile.write(folder.resolve("pack/art/sky.png"), "another");
        choose(Desk.picture(folder.resolve("downloads/sky.png")));
        desk.prompts.answer("Copy");
        assertThat(references).containsExactly("../art/sky-2.png");
        assertThat(folder.resolve("pack/art/sky-2.png")).hasSameBinaryContentAs(desk.prompts.chosen);
        assertThat(folder.resolve("pack/art/sky.png")).hasContent("another");
    }

    @Test
    void aPictureInThePackIsUsedWhereItIs() throws IOException {
        choose(Desk.picture(folder.resolve("pack/mine/sky.png")));
        assertThat(references).containsExactly("../mine/sky.png");
    }

    @Test
    void aFileThatIsNotWhatItsNameClaimsIsRefused() throws IOException {
        choose(Files.writeString(folder.resolve("sky.png"), "no picture"));
        assertThat(desk.prompts.title).isEqualTo("That file cannot be used");
        assertThat(references).isEmpty();
    }

    private void choose(Path file) {
        desk.prompts.chosen = file;
        new AssetImport(desk.bench.session, desk.prompts).choose(FieldType.IMAGE, references::addAll);
    }
}
