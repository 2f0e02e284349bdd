/** Starts JavaFX and deals with the desktop, for both the game and the editor. */
@NullMarked
package waggle.game.system;

import org.jspecify.annotations.NullMarked;
