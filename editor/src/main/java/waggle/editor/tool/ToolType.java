package waggle.editor.tool;

import java.util.function.Function;

/** A tool that {@link ToolManager#use} can take in hand. Each is a constant of {@link ToolManager}. */
public final class ToolType {
    private final Function<ToolContext, Tool> factory;

    ToolType(Function<ToolContext, Tool> factory) {
        this.factory = factory;
    }

    Tool create(ToolContext toolContext) {
        return factory.apply(toolContext);
    }
}
