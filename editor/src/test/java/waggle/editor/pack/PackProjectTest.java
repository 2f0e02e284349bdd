package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.Desk;
import waggle.levels.json.LevelReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.pack.NewPack;
import waggle.levels.pack.Pack;
import waggle.levels.pack.PackLevel;

class PackProjectTest {
    @TempDir
    Path folder;

    private Desk desk;
    private PackProject pack;
    private Path root;

    @BeforeEach
    void aPackOfTwoLevels() {
        desk = new Desk(folder.resolve("home"));
        pack = desk.bench.pack;
        root = folder.resolve("Уровни/蜂 é");
        desk.with(Desk.flower("f", 400, 300));
        pack.create(root);
        desk.prompts.answer("Use this level");
        desk.bench.packLevels.add();
        desk.prompts.type("A second");
    }

    @Test
    void aNewPackStartsWithTheOpenLevelAndGrowsAtItsEnd() throws IOException {
        assertThat(playingOrder()).containsExactly("levels/test.json", "levels/a-second.json");
        assertThat(pack.sources()).map(pack::nameOf).containsExactly("Test", "A second");
        assertThat(root.resolve("levels/a-second.json")).content(UTF_8).contains(NewPack.LEVEL_SCHEMA);
        assertThat(desk.bench.recent()).containsExactly(root);
    }

    @Test
    void levelsAreDuplicatedReorderedAndRenamed() throws IOException {
        pack.openLevel("levels/test.json");
        desk.bench.packLevels.duplicate();
        assertThat(desk.objects()).hasSize(1);
        desk.bench.packLevels.move(1, 0);
        desk.bench.packLevels.rename();
        desk.prompts.type("Opening");
        desk.prompts.answer("Rename the file");
        assertThat(playingOrder()).containsExactly("levels/opening.json", "levels/test.json", "levels/a-second.json");
        assertThat(LevelReader.read(desk.bench.session.file().orElseThrow())
                        .orThrow()
                        .name())
                .isEqualTo("Opening");
    }

    @Test
    void aLevelFromOutsideBringsItsPicturesAlong() throws IOException {
        Desk.picture(folder.resolve("outside/sky.png"));
        desk.open(folder.resolve("outside/a.json"), Desk.level().with("background", "sky.png"));
        pack.adoptOpenLevel();
        assertThat(LevelReader.read(root.resolve(playingOrder().get(2)))
                        .orThrow()
                        .background())
                .isEqualTo("../art/sky.png");
        assertThat(root.resolve("art/sky.png")).exists();
    }

    @Test
    void aRemovedLevelLeavesThePackButNotTheDisk() throws IOException {
        desk.bench.packLevels.remove();
        desk.prompts.answer("Remove");
        assertThat(playingOrder()).containsExactly("levels/test.json");
        assertThat(root.resolve(".removed/a-second.json")).exists();
        assertThat(desk.document.level().name()).isEqualTo("Test");
    }

    @Test
    void detailsAreSavedWithoutLosingAnotherProgramsChangeOrCommentsUnasked() throws IOException {
        Path file = root.resolve("pack.json");
        Files.writeString(file, "// mine\n" + Files.readString(file).replace("1.0.0", "2.0.0"));
        pack.describe(Map.of("author", "Waggle"));
        assertThat(file).content(UTF_8).startsWith("// mine");
        desk.prompts.answer("Go on");
        assertThat(file).content(UTF_8).contains("Waggle", "2.0.0");
    }

    @Test
    void exportSavesTheOpenLevelAndBuildsThePack() throws IOException {
        desk.type("hint", "Just typed");
        desk.bench.export.start();
        assertThat(desk.prompts.title).isEqualTo("The pack is exported");
        try (Pack built = Pack.openVerified(
                root.resolve("dist/" + pack.info().orElseThrow().builtName() + ".beepack"))) {
            assertThat(LevelReader.read(built.levels().get(1).file()).orThrow().hint())
                    .isEqualTo("Just typed");
        }
    }

    @Test
    void aFaultOfAnExportOpensItsLevelAtTheCulprit() throws IOException {
        RecordWriter.save(
                Desk.level("{'type': 'flower', 'id': 'bare', 'x': 400, 'y': 1, 'sprite': 'gone.png'}"),
                root.resolve("levels/test.json"));
        desk.bench.export.start();
        assertThat(desk.prompts.title).isEqualTo("The pack was not exported");
        desk.prompts.click(desk.prompts.problems.get(0));
        assertThat(desk.bench.session.file()).contains(root.resolve("levels/test.json"));
        assertThat(desk.document.selection()).containsExactly("bare");
    }

    private List<String> playingOrder() throws IOException {
        try (Pack read = Pack.open(root)) {
            return read.levels().stream().map(PackLevel::source).toList();
        }
    }
}
