package waggle.editor.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static waggle.editor.HeadlessEditor.flower;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.document.PerTab;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.tool.Viewport;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Point;

class LevelTabsTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;
    private LevelTabs tabs;
    private Path first;
    private Path second;

    @BeforeEach
    void twoOpenLevels() throws IOException {
        editor = new HeadlessEditor(folder.resolve("home"));
        tabs = editor.context.tabs;
        first = folder.resolve("first.json");
        second = folder.resolve("second.json");
        editor.open(first, HeadlessEditor.level(flower("a", 400, 100)).with("name", "First"));
        editor.open(second, HeadlessEditor.level().with("name", "Second"));
    }

    @AfterEach
    void releaseRecoveryFiles() {
        editor.context.autosave.shutDown();
    }

    @Test
    void eachTabKeepsItsHistorySelectionViewAndValues() {
        PerTab<List<String>> note = new PerTab<>(editor.document, ArrayList::new);
        editor.context.opener.open(first);
        editor.drag(400, 100, 450, 130);
        editor.context.viewport.zoomAt(2, 10, 10);
        Viewport.SavedView view = editor.context.viewport.save();
        note.get().add("mine");

        editor.context.pack.cycleTabs(1);
        assertThat(editor.undoStepNames()).isEmpty();
        assertThat(editor.document.selection()).isEmpty();
        assertThat(editor.context.viewport.zoom()).isEqualTo(1);
        assertThat(note.get()).isEmpty();
        assertThat(tabs.all()).map(LevelTab::isDirty).containsExactly(true, false);

        editor.context.pack.cycleTabs(1);
        assertThat(editor.document.selection()).containsExactly("a");
        assertThat(editor.context.viewport.save()).isEqualTo(view);
        assertThat(note.get()).containsExactly("mine");
        editor.context.undo.undo();
        assertThat(editor.position("a")).isEqualTo(new Point(400, 100));
    }

    @Test
    void anOpenFileGoesToItsTabAndOnlyAnUntouchedBlankTabIsReplaced() {
        editor.context.opener.openNew(LevelTemplates.blank());
        editor.type("hint", "Touched");
        editor.context.opener.openNew(LevelTemplates.blank());
        editor.context.opener.openNew(LevelTemplates.example());
        editor.context.opener.open(folder.resolve("home/../first.json"));
        assertThat(names(editor))
                .containsExactly(
                        "First", "Second", "Untitled", LevelTemplates.example().name());
        assertThat(editor.context.documentFile.file()).contains(first);
    }

    @Test
    void closingShowsTheNeighbourAndAtLastABlankLevel() {
        editor.context.saver.close(List.of(tabs.current()));
        assertThat(editor.context.documentFile.file()).contains(first);
        editor.context.saver.close(List.of(tabs.current()));
        assertThat(tabs.all()).singleElement().matches(LevelTab::isBlank);
    }

    @Test
    void quittingAsksAboutEveryUnsavedTab() {
        editBoth();
        List<String> quit = new ArrayList<>();
        editor.context.saver.confirmClose(tabs.all(), () -> quit.add("quit"));
        assertThat(editor.prompts.title).contains("First");
        editor.prompts.answer("save");
        assertThat(editor.prompts.title).contains("Second");
        assertThat(quit).isEmpty();
        editor.prompts.answer("dontSave");
        assertThat(quit).hasSize(1);
        assertThat(first).content(UTF_8).contains("Edit 1");
        assertThat(second).content(UTF_8).doesNotContain("Edit 2");
    }

    @Test
    void saveAllSavesEachTabToItsOwnFileAndStillAsksBeforeOverwriting() throws IOException {
        editBoth();
        RecordWriter.save(HeadlessEditor.level(), second, Ownership.NAMED_BY_USER);
        editor.context.saver.saveAll(tabs.all(), () -> {});
        assertThat(editor.prompts.title).isEqualTo("second.json has changed on the disk");
        editor.prompts.answer("saveAnyway");
        assertThat(first).content(UTF_8).contains("Edit 1");
        assertThat(second).content(UTF_8).contains("Edit 2");
        assertThat(tabs.all()).noneMatch(LevelTab::isDirty);
    }

    @Test
    void aHiddenTabFollowsItsFileAndAsksAboutAConflictOnceItIsShown() throws IOException {
        RecordWriter.save(HeadlessEditor.level().with("name", "Theirs"), first, Ownership.NAMED_BY_USER);
        tabs.checkDisk();
        assertThat(names(editor)).containsExactly("Theirs", "Second");

        editBoth();
        RecordWriter.save(HeadlessEditor.level().with("name", "Theirs again"), second, Ownership.NAMED_BY_USER);
        tabs.checkDisk();
        assertThat(editor.prompts.title).isEmpty();
        editor.context.pack.cycleTabs(1);
        tabs.checkDisk();
        assertThat(editor.prompts.title).isEqualTo("second.json has changed on the disk");
    }

    @Test
    void saveAsOverAnotherTabsFileReplacesThatTabUnlessItIsUnsaved() {
        editBoth();
        editor.prompts.chosenFile = second;
        editor.context.documentFile.saveAs(() -> {});
        assertThat(editor.prompts.message).contains("unsaved changes in another tab");
        editor.context.saver.saveAll(tabs.all(), () -> {});
        editor.context.documentFile.saveAs(() -> {});
        assertThat(names(editor)).containsExactly("First");
        assertThat(second).content(UTF_8).contains("Edit 1");
    }

    @Test
    void everyUnsavedTabIsOfferedBackAndAClosedOneIsNot() throws IOException {
        editBoth();
        editor.with().type("name", "Never saved");
        editor.with().type("name", "Given up");
        editor.context.autosave.update();
        editor.context.saver.close(List.of(tabs.current()));
        editor.prompts.answer("dontSave");
        // Copies have no locks, like the files of an editor that was killed.
        for (Path file : FolderEntries.jsonFilesIn(folder.resolve("home/recovery"))) {
            SafeFiles.write(
                    folder.resolve("next/recovery").resolve(file.getFileName()),
                    Ownership.NAMED_BY_USER,
                    Files.readAllBytes(file));
        }

        HeadlessEditor next = new HeadlessEditor(folder.resolve("next"));
        next.context.opener.open(first);
        next.context.autosave.offerRecovery();
        next.prompts.answer("restore");
        assertThat(names(next)).containsExactlyInAnyOrder("First", "Second", "Never saved");
        assertThat(next.context.tabs.all()).allMatch(LevelTab::isDirty);
        assertThat(FolderEntries.jsonFilesIn(folder.resolve("next/recovery"))).hasSize(3);
        next.context.autosave.shutDown();
    }

    /** Ends on the first tab. */
    private void editBoth() {
        editor.type("hint", "Edit 2");
        editor.context.opener.open(first);
        editor.type("hint", "Edit 1");
    }

    private static List<String> names(HeadlessEditor of) {
        return of.context.tabs.all().stream().map(tab -> tab.level().name()).toList();
    }
}
