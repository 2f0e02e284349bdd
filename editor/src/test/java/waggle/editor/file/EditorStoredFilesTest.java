package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.editor.operation.ClipboardData;
import waggle.editor.settings.EditorPreferences;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Wormhole;

/** The files under format1 and format2 are frozen: every later version must go on reading them. */
class EditorStoredFilesTest {
    @TempDir
    Path home;

    @Test
    void aStampIsReadPlacedAndWrittenAsItWas() throws IOException {
        Path file = install("/format1/stamp.json", "stamps/gate.json");
        HeadlessEditor editor = new HeadlessEditor(home).with();
        ClipboardData stamp = editor.context.stamps.all().get(0);
        editor.context.edits.add("Add", stamp.objects());
        assertThat(stamp.name()).isEqualTo("Guarded gate");
        assertThat(editor.objects())
                .map(LevelObject::kind)
                .containsExactly(Kind.WORMHOLE, Kind.WORMHOLE, Kind.WASP, Kind.FLOWER);
        assertThat(((Wormhole) editor.objects().get(0)).to())
                .isEqualTo(editor.objects().get(1).id());
        assertThat(RecordWriter.text(stamp)).isEqualTo(Files.readString(file));
    }

    @Test
    void preferencesAreRead() throws IOException {
        install("/format1/editor.json", "editor.json");
        assertThat(new HeadlessEditor(home).context.preferencesStore.get())
                .isEqualTo(new EditorPreferences(
                        true, true, true, false, true, 32, List.of("/levels/one.json"), "", JsonExtras.NONE));
    }

    @Test
    void aRecoveryFileIsOfferedBack() throws IOException {
        install("/format1/recovery.json", "recovery/left.json");
        HeadlessEditor editor = new HeadlessEditor(home);
        editor.context.autosave.offerRecovery();
        editor.prompts.answer("restore");
        assertThat(editor.position("rose")).isEqualTo(new Point(400, 200));
        editor.context.autosave.shutDown();
    }

    @Test
    void filesOfANewerFormatAreNeitherUsedNorOverwritten() throws IOException {
        List<Path> files = List.of(
                install("/format1/stamp.json", "stamps/gate.json"),
                install("/format1/editor.json", "editor.json"),
                install("/format1/recovery.json", "recovery/left.json"));
        for (Path file : files) {
            Files.writeString(file, Files.readString(file).replace("\"format\": 1", "\"format\": 99"));
        }
        HeadlessEditor editor = new HeadlessEditor(home).with(HeadlessEditor.flower("f", 1, 1));
        editor.context.autosave.offerRecovery();
        assertThat(editor.prompts.title).isEmpty();
        assertThat(editor.context.stamps.all()).isEmpty();
        editor.context.preferencesStore.set("dark", true);
        editor.context.stamps.add(ClipboardData.of("Gate", editor.objects(), null));
        editor.context.autosave.shutDown();
        assertThat(files).allSatisfy(file -> assertThat(file).content().contains("\"format\": 99"));
    }

    @Test
    void aFormatTwoStampIsReadAndWrittenAsItWas() throws IOException {
        Path file = install("/format2/stamp.json", "stamps/gate.json");
        ClipboardData stamp = new HeadlessEditor(home).context.stamps.all().get(0);

        assertThat(stamp.objects()).map(LevelObject::kind).containsExactly(Kind.TRACK, Kind.SWITCH, Kind.WALL);
        assertThat(RecordWriter.text(stamp)).isEqualTo(Files.readString(file));
    }

    @Test
    void aFormatTwoRecoveryFileIsOfferedBack() throws IOException {
        install("/format2/recovery.json", "recovery/left.json");
        HeadlessEditor editor = new HeadlessEditor(home);
        editor.context.autosave.offerRecovery();
        editor.prompts.answer("restore");

        assertThat(RecordWriter.text(editor.context.document.level()))
                .contains("\"theme\": \"frost\"", "\"chain\": 3", "\"species\": \"poppy\"");
        editor.context.autosave.shutDown();
    }

    private Path install(String fixture, String place) throws IOException {
        try (InputStream in = getClass().getResourceAsStream(fixture)) {
            SafeFiles.write(home.resolve(place), Ownership.NAMED_BY_USER, in.readAllBytes());
        }
        return home.resolve(place);
    }
}
