package waggle.editor;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import waggle.editor.background.Threads;
import waggle.editor.bench.Workbench;
import waggle.editor.document.Document;
import waggle.editor.edit.Pieces;
import waggle.editor.edit.Shapes;
import waggle.editor.inspect.Inspection;
import waggle.editor.tool.Pointer;
import waggle.levels.json.LevelReader;
import waggle.levels.json.RecordWriter;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** An editor with no window, at zoom 1, whose background work is done at once. */
public final class Desk {
    public final ScriptedPrompts prompts = new ScriptedPrompts();
    public final Workbench bench;
    public final Document document;

    public Desk(Path home) {
        bench = new Workbench(home, prompts, new Threads(Runnable::run, Runnable::run));
        document = bench.document;
        bench.viewport.resize(1244, 644);
    }

    /** A level of 1200 by 600 with these objects, written with single quotes. */
    public static Level level(String... objects) {
        String text = "{'name': 'Test', 'width': 1200, 'height': 600, 'hive': {'x': 100, 'y': 300}, 'objects': [%s]}";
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

    public Desk with(String... objects) {
        bench.session.begin(level(objects), null);
        return this;
    }

    public Desk open(Path file, Level level) throws IOException {
        RecordWriter.save(level, file);
        bench.open(file);
        return this;
    }

    public void select(String... ids) {
        document.select(List.of(ids));
    }

    public void save() {
        bench.session.save(() -> {});
    }

    public void click(double x, double y) {
        click(Pointer.at(x, y));
    }

    public void click(Pointer pointer) {
        bench.toolbox.press(pointer);
        bench.toolbox.letGo();
    }

    public void doubleClick(double x, double y) {
        click(x, y);
        click(new Pointer(new Point(x, y), false, false, false, 2));
    }

    /** Presses at the first point, and moves through the others without letting go. */
    public void hold(double... xy) {
        bench.toolbox.press(Pointer.at(xy[0], xy[1]));
        for (int i = 2; i < xy.length; i += 2) {
            bench.toolbox.drag(Pointer.at(xy[i], xy[i + 1]));
        }
    }

    public void drag(double... xy) {
        hold(xy);
        bench.toolbox.letGo();
    }

    public List<LevelObject> objects() {
        return document.level().objects();
    }

    public LevelObject object(String id) {
        return Pieces.find(document.level(), id).orElseThrow();
    }

    public Point place(String id) {
        return Shapes.origin(object(id));
    }

    public List<String> steps() {
        return document.history().names();
    }

    public Optional<String> type(String key, String text) {
        return Inspection.of(document).property(key).type(text);
    }

    public String text() {
        return RecordWriter.text(document.level());
    }
}
