package waggle.editor.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Level;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;

class PackUndoTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private PackProject pack;
    private PackLevelEdits edits;
    private UndoRouter undo;
    private Path root;

    @BeforeEach
    void aPackOfThreeLevelsInItsOverview() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home"));
        pack = editor.context.pack;
        edits = editor.context.packLevels;
        undo = editor.context.undo;
        root = folder.resolve("pack");
        SafeFiles.write(
                root.resolve("pack.json"),
                Ownership.NAMED_BY_USER,
                "{\"id\":\"p\",\"version\":\"1\",\"levels\":[\"levels/*.json\"]}");
        for (String name : List.of("a", "b", "c")) {
            write(name, name);
        }
        pack.open(root);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void anyChangesUndoAndRedoToTheSameBytes(int seed) throws IOException {
        Random random = new Random(seed);
        List<Map<String, String>> states = new ArrayList<>(List.of(files()));
        int position = 0;
        for (int i = 0; i < 40; i++) {
            int choice = random.nextInt(10);
            if (choice < 2 && undo.canUndo()) {
                undo.undo();
                position--;
            } else if (choice < 4 && undo.canRedo()) {
                undo.redo();
                position++;
            } else {
                change(random, "n" + i);
                states.subList(++position, states.size()).clear();
                states.add(files());
                assertThat(states.get(position)).isNotEqualTo(states.get(position - 1));
            }
            assertThat(editor.prompts.title).isEmpty();
            assertThat(files()).isEqualTo(states.get(position));
            assertThat(editor.context.tabs.all())
                    .allMatch(tab -> tab.isBlank()
                            || (!tab.isDirty()
                                    && LevelReader.read(tab.file().orElseThrow())
                                            .orThrow()
                                            .equals(tab.level())));
        }
        while (undo.canUndo()) {
            undo.undo();
            assertThat(files()).isEqualTo(states.get(--position));
        }
        assertThat(position).isZero();
        while (undo.canRedo()) {
            undo.redo();
            assertThat(files()).isEqualTo(states.get(++position));
        }
        assertThat(position).isEqualTo(states.size() - 1);
    }

    @Test
    void inALevelUndoAndRedoFollowTheOrderOfTheUsersSteps() {
        pack.openLevel("levels/a.json");
        editor.type("hint", "one");
        edits.move(0, 2);
        editor.type("hint", "two");
        List<String> seen = new ArrayList<>();
        for (Runnable step :
                List.<Runnable>of(undo::undo, undo::undo, undo::undo, undo::redo, undo::redo, undo::redo)) {
            step.run();
            seen.add(editor.document.level().hint() + pack.selectedIndex());
        }
        assertThat(seen).containsExactly("one2", "one0", "0", "one0", "one2", "two2");
    }

    @Test
    void undoInALevelLeavesThePackAloneAfterAnEditInAnotherTab() {
        edits.move(0, 2);
        pack.openLevel("levels/b.json");
        editor.type("hint", "later");
        pack.openLevel("levels/c.json");
        assertThat(undo.canUndo()).isFalse();
        pack.showOverview();
        assertThat(undo.canUndo()).isTrue();
    }

    @Test
    void undoKeepsWhatAnotherProgramChangedMeanwhile() throws IOException {
        edits.saveDetails(Map.of("author", "Mine", "name", "Mine"));
        edits.move(0, 2);
        rename("Renamed");
        PackFile.save(PackFile.read(root).orThrow().with("name", "Theirs"), root);
        write("d", "d");
        RecordWriter.save(
                HeadlessEditor.level().with("name", "Renamed").with("hint", "Theirs"),
                level("renamed"),
                Ownership.NAMED_BY_USER);
        for (int i = 0; i < 3; i++) {
            undo.undo();
        }
        assertThat(pack.sources()).containsExactly("levels/a.json", "levels/b.json", "levels/c.json", "levels/d.json");
        assertThat(pack.info().orElseThrow())
                .extracting(PackInfo::name, PackInfo::author)
                .containsExactly("Theirs", "");
        assertThat(LevelReader.read(level("a")).orThrow())
                .extracting(Level::name, Level::hint)
                .containsExactly("a", "Theirs");
    }

    @Test
    void undoNeverOverwritesAFileAndABlockedStepCanBeSkipped() throws IOException {
        edits.saveDetails(Map.of("author", "Mine"));
        edits.remove();
        write("a", "Theirs");
        undo.undo();
        assertThat(editor.prompts.message).endsWith("another file is now at levels/a.json");
        editor.prompts.answer("skip");
        undo.undo();
        assertThat(pack.info().orElseThrow().author()).isEmpty();
        assertThat(level("a")).content(UTF_8).contains("Theirs");
        assertThat(root.resolve(".removed/a.json")).exists();
    }

    @Test
    void undoingAnAddAsksAboutUnsavedWorkAndKeepsTheFileAndItsHistory() {
        edits.add();
        editor.prompts.type("New");
        pack.openLevel("levels/new.json");
        editor.type("hint", "Work");
        pack.showOverview();
        undo.undo();
        editor.prompts.answer("save");
        assertThat(pack.isOverviewShown()).isTrue();
        assertThat(root.resolve(".removed/new.json")).content(UTF_8).contains("Work");
        undo.redo();
        assertThat(level("new")).content(UTF_8).contains("Work");
        assertThat(editor.undoStepNames()).hasSize(1);
    }

    @Test
    void renamingKeepsUnsavedEditsUnsavedAndUndoable() {
        pack.openLevel("levels/a.json");
        editor.type("hint", "Unsaved");
        rename("Renamed");
        assertThat(level("renamed")).content(UTF_8).contains("Renamed").doesNotContain("Unsaved");
        editor.document.undo();
        assertThat(editor.document.level().name()).isEqualTo("Renamed");
        assertThat(editor.context.documentFile.isDirty()).isFalse();
        editor.save();
        assertThat(editor.prompts.toasts).endsWith("Saved renamed.json");
    }

    @Test
    void undoBringsCommentsBack() throws IOException {
        Path file = root.resolve("pack.json");
        String text = "// mine\n" + Files.readString(file);
        Files.writeString(file, text);
        edits.move(0, 1);
        editor.prompts.answer("continue");
        undo.undo();
        assertThat(file).hasContent(text);
    }

    @Test
    void aBrokenPackFileStopsAChangeBeforeAnyFileMoves() throws IOException {
        Files.writeString(root.resolve("pack.json"), "{");
        Map<String, String> before = files();
        edits.remove();
        assertThat(editor.prompts.title).isEqualTo("The pack was not changed");
        assertThat(files()).isEqualTo(before);
    }

    private void change(Random random, String name) {
        int size = pack.sources().size();
        int index = random.nextInt(Math.max(1, size));
        int kind = size < 2 ? 0 : random.nextInt(7);
        if (kind > 0) {
            pack.select(pack.sources().get(index));
        }
        switch (kind) {
            case 0 -> {
                edits.add();
                editor.prompts.type(name);
            }
            case 1 -> edits.duplicate();
            case 2 -> rename(name);
            case 3 -> {
                edits.rename();
                editor.prompts.type(name);
                editor.prompts.answer("keepFileName");
            }
            case 4 -> edits.move(index, (index + 1 + random.nextInt(size - 1)) % size);
            case 5 -> edits.remove();
            default -> edits.saveDetails(Map.of("author", name));
        }
    }

    private void rename(String name) {
        edits.rename();
        editor.prompts.type(name);
        editor.prompts.answer("renameFile");
    }

    private Path level(String stem) {
        return root.resolve("levels/" + stem + ".json");
    }

    private void write(String stem, String name) throws IOException {
        RecordWriter.save(HeadlessEditor.level().with("name", name), level(stem), Ownership.NAMED_BY_USER);
    }

    /** Every file but the removed ones, with its text. */
    private Map<String, String> files() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                if (!file.startsWith(root.resolve(PackFolder.REMOVED_FOLDER))) {
                    texts.put(root.relativize(file).toString(), Files.readString(file));
                }
            }
        }
        return texts;
    }
}
