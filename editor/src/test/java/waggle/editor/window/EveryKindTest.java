package waggle.editor.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import javafx.scene.control.ButtonBase;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import waggle.editor.HeadlessEditor;
import waggle.editor.object.ObjectEditors;
import waggle.game.app.PlayTest;
import waggle.levels.flight.CompiledLevel;
import waggle.levels.flight.FlightTrace;
import waggle.levels.flight.rule.LevelCompiler;
import waggle.levels.format.JsonSchema;
import waggle.levels.format.LevelReader;
import waggle.levels.format.ParseResult;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.FieldType;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Kind;
import waggle.levels.model.Launch;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Physics;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;
import waggle.levels.model.Replay;
import waggle.levels.model.Scenery;

/** Takes each kind through all that a new kind has to work in, so a new kind needs no line here. */
class EveryKindTest extends EditorWindowFixture {

    private static final Point PLACE = new Point(600, 300);
    private static final int MIN_CHANGED_PIXELS = 100;

    @Test
    void everyKindWorksFromThePaletteToTheGame() throws IOException {
        Level empty = HeadlessEditor.level()
                .with("physics", JsonRecord.with(JsonRecord.defaults(Physics.class), "launchMax", 400.0));
        Path file = folder.resolve("level.json");
        RecordWriter.save(empty, file, Ownership.NAMED_BY_USER);
        show(file);
        Map<Kind, Level> levels = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            placeFromThePalette(kind);
            Level level = read(() -> context.document.level());
            assertThat(level.objects()).as("%s placed", kind).isNotEmpty().allMatch(object -> object.kind() == kind);
            checkInspector(level.objects().get(0));
            checkFile(kind, level);
            checkFlight(kind, level);
            levels.put(kind, level);
            robot.interact(() -> context.tabs.openNew(empty, null));
        }

        Image bare = gameView(empty);
        assertThat(changedPixels(bare, gameView(empty)))
                .as("two views of the empty level")
                .isZero();
        levels.forEach((kind, level) -> assertThat(changedPixels(bare, gameView(level)))
                .as("%s in the game", kind)
                .isGreaterThan(MIN_CHANGED_PIXELS));
    }

    /** Across the way of a bee that flies straight to the right. */
    private void placeFromThePalette(Kind kind) {
        // Elsewhere first, or the next click would be a double click with the last kind's.
        clickBoard(1100, 550);
        String tile = "#place-" + FieldDescriptor.jsonName(kind);
        await(() -> find(tile).isPresent());
        robot.interact(() -> ((ButtonBase) find(tile).orElseThrow()).fire());
        clickBoard(PLACE.x(), PLACE.y());
        LevelObject blank = kind.create("new", 0, 0);
        if (blank instanceof Linked) {
            clickBoard(900, 100);
        } else if (blank instanceof PolylineObject) {
            clickBoard(PLACE.x(), PLACE.y() + 60);
            clickBoard(PLACE.x() + 90, PLACE.y() + 60);
            robot.push(KeyCode.ENTER);
        }
    }

    private void checkInspector(LevelObject object) {
        robot.interact(() -> context.document.select(List.of(object.id())));
        for (FieldDescriptor field : object.descriptor().fields()) {
            if (!ObjectEditors.of(object).uses(object, field.key())) {
                continue;
            }
            String control = field.type() == FieldType.POINTS ? "#point-x-0" : "#field-" + field.key();
            await(() -> find(control).isPresent());
        }
    }

    private static void checkFile(Kind kind, Level level) {
        String text = RecordWriter.text(level);
        ParseResult<Level> parsed = LevelReader.parse(text, "level.json");
        assertThat(parsed.problems()).as("%s read", kind).isEmpty();
        assertThat(parsed.orThrow()).isEqualTo(level);
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                        .getSchema(JsonSchema.level())
                        .validate(text, InputFormat.JSON))
                .as("%s in the schema", kind)
                .isEmpty();
    }

    /** Scenery leaves every flight as it is, and any other kind acts on one that is aimed at it. */
    private static void checkFlight(Kind kind, Level level) {
        CompiledLevel compiled = LevelCompiler.compile(level);

        boolean acts = DoubleStream.of(0, 5)
                .mapToObj(aim -> FlightTrace.of(compiled, Replay.of(Launch.of(0, aim, 1), List.of())))
                .flatMap(trace -> trace.events().stream())
                .anyMatch(event -> event.object() == 0);
        assertThat(acts)
                .as("%s acts on a flight", kind)
                .isEqualTo(!(level.objects().get(0) instanceof Scenery));
    }

    private Image gameView(Level level) {
        PlayTest game = read(() -> {
            PlayTest started = PlayTest.start(level, null, flight -> {}, () -> {});
            stage.getScene().setRoot(new StackPane(started.view()));
            return started;
        });
        await(game::isPlaying);
        Image image = read(() -> stage.getScene().snapshot(null));
        robot.interact(game::stop);
        return image;
    }

    /** In the middle of the window, where the board's centre is and the swinging aim's dots never reach. */
    private static int changedPixels(Image before, Image after) {
        int changed = 0;
        for (int y = (int) (before.getHeight() * 0.35); y < before.getHeight() * 0.7; y++) {
            for (int x = (int) (before.getWidth() * 0.5); x < before.getWidth() * 0.6; x++) {
                changed += before.getPixelReader().getArgb(x, y)
                                == after.getPixelReader().getArgb(x, y)
                        ? 0
                        : 1;
            }
        }
        return changed;
    }
}
