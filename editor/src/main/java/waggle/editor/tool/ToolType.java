package waggle.editor.tool;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * Describes a tool. Its menu item, toolbar button, shortcuts and entry in the command palette are all built from this.
 * Each tool declares its own type as a constant, which is listed in {@code Tools.ALL}.
 *
 * @param id the id of the tool's action, such as "tools.select"
 * @param name the text of its menu item and tooltip
 * @param icon required for a tool on the toolbar
 * @param shortcuts the keys that choose the tool, of which the first is shown
 * @param factory creates a new instance each time that the tool is chosen
 */
public record ToolType(
        String id,
        String name,
        @Nullable Ikon icon,
        List<ToolShortcut> shortcuts,
        ToolLocation location,
        Function<ToolContext, Tool> factory) {
    public ToolType {
        if (location == ToolLocation.TOOLBAR && icon == null) {
            throw new IllegalArgumentException(id + " is on the toolbar, so it needs an icon");
        }
    }

    public Tool create(ToolContext toolContext) {
        return factory.apply(toolContext);
    }
}
