package waggle.editor.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.editor.HeadlessEditor;
import waggle.levels.format.LevelReader;
import waggle.levels.model.Image;
import waggle.levels.model.Sprite;
import waggle.levels.model.SwitchMode;

/** The inspector's fields that do more than set a value. */
class KindFieldsTest {
    @TempDir
    Path folder;

    private HeadlessEditor editor;

    @BeforeEach
    void aGateAndTwoSwitches() throws IOException {
        String text = """
                {"format": 2, "width": 1200, "height": 600, "hive": {"x": 100, "y": 300}, "objects": [
                  {"type": "wall", "id": "wall", "points": [[600, 0], [600, 600]], "when": "!gate"},
                  {"type": "switch", "id": "first", "x": 300, "y": 100, "signal": "gate"},
                  {"type": "switch", "id": "second", "x": 300, "y": 500, "signal": "lamp", "mode": "timer"},
                  {"type": "image", "id": "image", "x": 900, "y": 300}
                ]}""";
        editor = new HeadlessEditor(folder.resolve("home"))
                .open(
                        folder.resolve("level.json"),
                        LevelReader.parse(text, "level.json").orThrow());
    }

    @Test
    void anOptionalNumberIsSteppedTypedAndCleared() {
        InspectorProperty breaksAt = property("wall", "breaksAt");
        breaksAt.step(-1);
        assertThat(breaksAt.value()).isEqualTo(530.0);
        breaksAt.step(10);
        assertThat(breaksAt.value()).isEqualTo(540.0);
        assertThat(breaksAt.setText("2*200")).isEmpty();
        assertThat(breaksAt.value()).isEqualTo(400.0);
        assertThat(breaksAt.setText(" ")).isEmpty();
        assertThat(editor.text()).doesNotContain("breaksAt");
        assertThat(editor.type("thickness", "")).isPresent();
    }

    @Test
    void aConditionIsChosenFromTheLevelsSignalsOrTyped() {
        InspectorProperty when = property("wall", "when");
        List<Object> values = new ArrayList<>();
        for (String suggestion : when.suggestions()) {
            assertThat(when.setText(suggestion)).isEmpty();
            assertThat(when.text()).isEqualTo(suggestion);
            values.add(when.value());
        }
        assertThat(values).containsExactly("", "gate", "!gate", "lamp", "!lamp");

        assertThat(when.setText(" !back door ")).isEmpty();
        assertThat(List.of("!", "!!gate")).allMatch(text -> when.setText(text).isPresent());
        assertThat(when.value()).isEqualTo("!back door");
    }

    @Test
    void aSignalKeepsItsFollowersAndOneMode() {
        InspectorProperty signal = property("first", "signal");
        assertThat(signal.suggestions()).containsExactly("gate", "lamp");
        assertThat(List.of("", "!door")).allMatch(text -> signal.setText(text).isPresent());
        assertThat(property("first", "seconds").isUsed()).isFalse();

        signal.setText("door");
        assertThat(editor.object("wall").when()).isEqualTo("!door");
        signal.setText("lamp");
        assertThat(property("first", "seconds").isUsed()).isTrue();
        property("first", "mode").set(SwitchMode.TOGGLE);
        assertThat(property("second", "mode").value()).isEqualTo(SwitchMode.TOGGLE);

        signal.setText("other");
        assertThat(editor.object("wall").when()).isEqualTo("!lamp");
    }

    @Test
    void anImageTakesItsPicturesProportionsAndKeepsThem() throws IOException {
        ImageIO.write(
                new BufferedImage(300, 120, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("wide.png").toFile());
        property("image", "sprite").set(Sprite.of("wide.png"));
        assertThat(List.of(image().width(), image().height())).containsExactly(128.0, 51.2);

        editor.shiftDrag(964, 325.6, 1028, 330);
        editor.context.toolManager.flip(true);
        assertThat(List.of(image().width(), image().height())).containsExactly(192.0, 76.8);
        assertThat(image().flipX()).isTrue();

        editor.type("columns", "5");
        assertThat(List.of(image().width(), image().height())).containsExactly(96.0, 192.0);
        editor.type("width", "150");
        editor.type("fps", "3");
        assertThat(image().width()).isEqualTo(150);
    }

    private Image image() {
        return (Image) editor.object("image");
    }

    private InspectorProperty property(String id, String key) {
        editor.select(id);
        return editor.context.inspect().property(key);
    }
}
