/** Applies and saves the player's settings. */
@NullMarked
package waggle.game.player;

import org.jspecify.annotations.NullMarked;
