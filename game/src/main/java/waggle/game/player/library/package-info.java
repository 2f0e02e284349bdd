/** The packs and levels that the player can choose from. */
@NullMarked
package waggle.game.player.library;

import org.jspecify.annotations.NullMarked;
