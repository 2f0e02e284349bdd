package waggle.editor.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.Desk;
import waggle.editor.edit.Clip;
import waggle.editor.settings.Preferences;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Extras;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.Wormhole;
import waggle.levels.storage.AtomicFile;

/** The files under format1 are frozen: every later version must go on reading them. */
class Format1Test {
    @TempDir
    Path home;

    @Test
    void aStampIsReadPlacedAndWrittenAsItWas() throws IOException {
        Path file = install("stamp.json", "stamps/gate.json");
        Desk desk = new Desk(home).with();
        Clip stamp = desk.bench.stamps.all().get(0);
        desk.bench.edits.add("Add", stamp.objects());
        assertThat(stamp.name()).isEqualTo("Guarded gate");
        assertThat(desk.objects())
                .map(LevelObject::kind)
                .containsExactly(Kind.WORMHOLE, Kind.WORMHOLE, Kind.WASP, Kind.FLOWER);
        assertThat(((Wormhole) desk.objects().get(0)).to())
                .isEqualTo(desk.objects().get(1).id());
        assertThat(RecordWriter.text(stamp)).isEqualTo(Files.readString(file));
    }

    @Test
    void preferencesAreRead() throws IOException {
        install("editor.json", "editor.json");
        assertThat(new Desk(home).bench.settings.get())
                .isEqualTo(
                        new Preferences(true, true, true, false, true, 32, List.of("/levels/one.json"), Extras.NONE));
    }

    @Test
    void aRecoveryFileIsOfferedBack() throws IOException {
        install("recovery.json", "recovery/left.json");
        Desk desk = new Desk(home);
        desk.bench.autosave.offerOrphans();
        desk.prompts.answer("Restore");
        assertThat(desk.place("rose")).isEqualTo(new Point(400, 200));
        desk.bench.autosave.end();
    }

    @Test
    void filesOfANewerFormatAreNeitherUsedNorOverwritten() throws IOException {
        List<Path> files = List.of(
                install("stamp.json", "stamps/gate.json"),
                install("editor.json", "editor.json"),
                install("recovery.json", "recovery/left.json"));
        for (Path file : files) {
            Files.writeString(file, Files.readString(file).replace("\"format\": 1", "\"format\": 2"));
        }
        Desk desk = new Desk(home).with(Desk.flower("f", 1, 1));
        desk.bench.autosave.offerOrphans();
        assertThat(desk.prompts.title).isEmpty();
        assertThat(desk.bench.stamps.all()).isEmpty();
        desk.bench.settings.set("dark", true);
        desk.bench.stamps.add(Clip.of("Gate", desk.objects(), null));
        desk.bench.autosave.end();
        assertThat(files).allSatisfy(file -> assertThat(file).content().contains("\"format\": 2"));
    }

    private Path install(String fixture, String place) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/format1/" + fixture)) {
            AtomicFile.write(home.resolve(place), in.readAllBytes());
        }
        return home.resolve(place);
    }
}
