/** Draws the board, and passes its input to the active tool. */
@NullMarked
package waggle.editor.canvas;

import org.jspecify.annotations.NullMarked;
