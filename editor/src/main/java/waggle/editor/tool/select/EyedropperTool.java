package waggle.editor.tool.select;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import waggle.editor.tool.Gesture;
import waggle.editor.tool.PointerState;
import waggle.editor.tool.Tool;
import waggle.editor.tool.ToolContext;
import waggle.levels.model.Level;
import waggle.levels.model.Point;

/** Picks one colour from the board's art. */
public final class EyedropperTool implements Tool {
    private final ToolContext toolContext;
    private final Function<Level, Function<Point, String>> colorsOf;
    private final Consumer<String> picked;
    private final Set<String> selection;
    private Level sampled;
    private Function<Point, String> colors;

    public EyedropperTool(
            ToolContext toolContext, Function<Level, Function<Point, String>> colorsOf, Consumer<String> picked) {
        this.toolContext = toolContext;
        this.colorsOf = colorsOf;
        this.picked = picked;
        selection = toolContext.document.selection();
        sampled = toolContext.document.committed();
        colors = colorsOf.apply(toolContext.document.withoutHidden(sampled));
    }

    @Override
    public String hint() {
        return "Click the board to take its colour. Esc stops.";
    }

    @Override
    public boolean isObsolete() {
        return !selection.equals(toolContext.document.selection());
    }

    @Override
    public void hover(PointerState pointer) {
        String color = colorAt(pointer);
        toolContext.preview().setColor(color);
        toolContext.preview().setValueLabel(color);
    }

    @Override
    public Gesture press(PointerState press) {
        hover(press);
        return new Gesture() {
            @Override
            public void drag(PointerState pointer) {
                hover(pointer);
            }

            @Override
            public void release(PointerState pointer, boolean dragged) {
                toolContext.returnToSelect();
                picked.accept(colorAt(pointer));
            }
        };
    }

    private String colorAt(PointerState pointer) {
        if (!sampled.equals(toolContext.document.committed())) {
            sampled = toolContext.document.committed();
            colors = colorsOf.apply(toolContext.document.withoutHidden(sampled));
        }
        return colors.apply(pointer.at());
    }
}
