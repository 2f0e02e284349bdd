/** The tools that work on what is already on the board, to select, move, reshape or wire it, or to pick its colour. */
@NullMarked
package waggle.editor.tool.select;

import org.jspecify.annotations.NullMarked;
