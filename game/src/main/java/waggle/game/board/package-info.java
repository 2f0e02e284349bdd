/** Paints a level into images or on a canvas, and makes the menu images. The game and the editor both use it. */
@NullMarked
package waggle.game.board;

import org.jspecify.annotations.NullMarked;
