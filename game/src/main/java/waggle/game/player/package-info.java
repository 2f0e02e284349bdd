/** Applies and saves the player's settings, above the subpackages for the player's packs and saved files. */
@NullMarked
package waggle.game.player;

import org.jspecify.annotations.NullMarked;
