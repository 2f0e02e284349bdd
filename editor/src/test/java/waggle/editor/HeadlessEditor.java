package waggle.editor;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import waggle.editor.context.EditorContext;
import waggle.editor.document.Document;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.ToolOption;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.format.LevelReader;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** An editor with no window, at zoom 1, whose background work is done at once. */
public final class HeadlessEditor {
    public final ScriptedPrompts prompts = new ScriptedPrompts();
    public final EditorContext context;
    public final Document document;

    public HeadlessEditor(Path home) {
        context = new EditorContext(home, prompts, new BackgroundJobs(Runnable::run, Runnable::run));
        document = context.document;
        context.viewport.resize(1244, 644);
    }

    /** A level of 1200 by 600 with these objects, written with single quotes. */
    public static Level level(String... objects) {
        String text =
                "{'format': 2, 'name': 'Test', 'width': 1200, 'height': 600, 'hive': {'x': 100, 'y': 300}, 'objects': [%s]}";
        return LevelReader.parse(text.formatted(String.join(",", objects)).replace('\'', '"'), "test.json")
                .orThrow();
    }

    public static String flower(String id, double x, double y) {
        return "{'type': 'flower', 'id': '" + id + "', 'x': " + x + ", 'y': " + y + "}";
    }

    public static String wormhole(String id, double x, String to) {
        return "{'type': 'wormhole', 'id': '" + id + "', 'x': " + x + ", 'y': 100"
                + (to == null ? "}" : ", 'to': '" + to + "'}");
    }

    public static Path picture(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
        return file;
    }

    public HeadlessEditor with(String... objects) {
        context.tabs.openNew(level(objects), null);
        return this;
    }

    public HeadlessEditor open(Path file, Level level) throws IOException {
        RecordWriter.save(level, file, Ownership.NAMED_BY_USER);
        context.opener.open(file);
        return this;
    }

    public void select(String... ids) {
        document.select(List.of(ids));
    }

    public void save() {
        context.documentFile.save(() -> {});
    }

    public void click(double x, double y) {
        click(PointerState.at(x, y));
    }

    public void click(PointerState pointer) {
        context.toolManager.press(pointer);
        context.toolManager.release();
    }

    public void doubleClick(double x, double y) {
        click(x, y);
        click(new PointerState(new Point(x, y), false, false, false, 2));
    }

    /** Presses at the first point, and moves through the others without letting go. */
    public void pressAndMove(double... xy) {
        context.toolManager.press(PointerState.at(xy[0], xy[1]));
        for (int i = 2; i < xy.length; i += 2) {
            context.toolManager.drag(PointerState.at(xy[i], xy[i + 1]));
        }
    }

    public void drag(double... xy) {
        pressAndMove(xy);
        context.toolManager.release();
    }

    public List<LevelObject> objects() {
        return document.level().objects();
    }

    public LevelObject object(String id) {
        return Selectables.find(document.level(), id).orElseThrow();
    }

    public Point position(String id) {
        return ObjectGeometry.origin(object(id));
    }

    public List<String> undoStepNames() {
        return document.history().names();
    }

    public Optional<String> type(String key, String text) {
        return context.inspect().property(key).setText(text);
    }

    public String text() {
        return RecordWriter.text(document.level());
    }

    /** Drags clockwise from the top of a circle, with a hand that wobbles by two pixels. */
    public void dragRound(double x, double y, double radius, int degrees) {
        drag(IntStream.rangeClosed(0, degrees / 3)
                .mapToObj(i -> ObjectTransforms.towards(new Point(x, y), 3 * i - 90, radius + (i % 2) * 2))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
    }

    public void shiftDrag(double fromX, double fromY, double toX, double toY) {
        context.toolManager.press(PointerState.at(fromX, fromY));
        context.toolManager.drag(PointerState.at(fromX, toY));
        context.toolManager.drag(new PointerState(new Point(toX, toY), true, false, false, 1));
        context.toolManager.release();
    }

    public void setOption(String id, double value) {
        context.toolManager.changeOption(
                id, ToolOption.NumberOption.class, option -> option.set().accept(value));
    }

    public void chooseOption(String id, String choice) {
        context.toolManager.changeOption(
                id,
                ToolOption.ChoiceOption.class,
                option -> option.choose()
                        .accept(option.choices().stream()
                                .map(ToolOption.OptionChoice::id)
                                .toList()
                                .indexOf(choice)));
    }

    public List<Point> positions() {
        return objects().stream().map(ObjectGeometry::origin).toList();
    }
}
