/** Turns keys and the pointer into the player's wishes. */
@NullMarked
package waggle.game.control;

import org.jspecify.annotations.NullMarked;
