/** The tool that lays out copies of the selection in a line, an arc, a ring or a grid, or along a path. */
@NullMarked
package waggle.editor.tool.repeat;

import org.jspecify.annotations.NullMarked;
