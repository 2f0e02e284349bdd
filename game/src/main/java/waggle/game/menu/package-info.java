/** Leads from one screen of the game to the next, and opens the files that the player chooses. */
@NullMarked
package waggle.game.menu;

import org.jspecify.annotations.NullMarked;
