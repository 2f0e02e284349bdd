/** The levels that the game offers: the campaign, installed packs, classic boards and single files. */
@NullMarked
package waggle.game.library;

import org.jspecify.annotations.NullMarked;
