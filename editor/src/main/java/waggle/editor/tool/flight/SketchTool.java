package waggle.editor.tool.flight;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.PointerStroke;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.editor.tool.ToolLocation;
import waggle.editor.tool.ToolOption;
import waggle.editor.tool.ToolSetting;
import waggle.editor.tool.ToolShortcut;
import waggle.editor.tool.ToolType;
import waggle.levels.model.Hive;
import waggle.levels.model.Point;

/** Sketches a route from the hive, which the bee flies under the real rules while it is drawn. */
public final class SketchTool implements Tool {
    public static final char KEY = 'E';

    /** This tool's step in the quick guide. */
    public static final String GUIDE_TEXT =
            "Press " + KEY + " and drag from the hive. The bee flies your route as you draw it.";

    public static final ToolType TYPE = new ToolType(
            "tools.sketch",
            "Sketch a route",
            MaterialDesignG.GESTURE,
            List.of(ToolShortcut.plain(KEY)),
            ToolLocation.TOOLBAR,
            SketchTool::new);

    private final ToolContext toolContext;
    private final ToolSetting<Boolean> automaticPower;
    private final ToolSetting<Double> power;

    SketchTool(ToolContext toolContext) {
        this.toolContext = toolContext;
        automaticPower = toolContext.setting("sketch.automaticPower", true);
        power = toolContext.setting("sketch.power", 50.0);
    }

    @Override
    public String hint() {
        return toolContext.flightPreview.sketchedLine().isEmpty()
                ? "Drag from the hive along the way that the bee should fly."
                : "Shift+drag goes on from the end. " + PlantTool.KEY + " plants flowers along this flight.";
    }

    @Override
    public List<ToolOption> options() {
        ToolOption automatic = new ToolOption.ToggleOption(
                automaticPower.id(), "Just enough power", null, automaticPower.get(), () -> {
                    automaticPower.set(!automaticPower.get());
                    power.set(Math.rint(
                            100 * toolContext.flightPreview.replay().launch().power()));
                    fly(toolContext.flightPreview.sketchedLine());
                });
        return automaticPower.get()
                ? List.of(automatic)
                : List.of(
                        automatic,
                        new ToolOption.NumberOption(power.id(), "Power", "%", 0, 100, false, power.get(), value -> {
                            power.set(value);
                            fly(toolContext.flightPreview.sketchedLine());
                        }));
    }

    @Override
    public Gesture press(PointerState press) {
        List<Point> before = press.shift() ? toolContext.flightPreview.sketchedLine() : List.of();
        PointerStroke stroke = new PointerStroke(toolContext, press.at());
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                stroke.add(pointer.at());
                fly(Stream.concat(before.stream(), stroke.smoothed().points().stream())
                        .toList());
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                List<Point> line = new ArrayList<>(before);
                line.addAll(dragged ? stroke.smoothed().points() : List.of(press.at()));
                Hive hive = toolContext.document.level().hive();
                Point home = hive.centre();
                // A route that ends on the hive is meant to land there, and the centre leaves the most room for error.
                if (dragged && pointer.at().distanceTo(home) < hive.radius()) {
                    while (line.size() > 1 && line.get(line.size() - 1).distanceTo(home) < hive.radius()) {
                        line.remove(line.size() - 1);
                    }
                    line.add(home);
                }
                fly(line);
            }
        };
    }

    private void fly(List<Point> line) {
        if (!line.isEmpty()) {
            toolContext.flightPreview.sketch(
                    line, automaticPower.get() ? OptionalDouble.empty() : OptionalDouble.of(power.get() / 100));
        }
    }
}
