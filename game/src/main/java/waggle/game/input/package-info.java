/** Turns keys and the pointer into the player's wishes. */
@NullMarked
package waggle.game.input;

import org.jspecify.annotations.NullMarked;
