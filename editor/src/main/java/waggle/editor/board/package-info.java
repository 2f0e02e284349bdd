/** Draws the board, and passes its input to the active tool. */
@NullMarked
package waggle.editor.board;

import org.jspecify.annotations.NullMarked;
