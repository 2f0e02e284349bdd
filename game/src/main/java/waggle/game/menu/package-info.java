/** Leads from one screen of the game to the next, opens the files that the player chooses, and starts the editor. */
@NullMarked
package waggle.game.menu;

import org.jspecify.annotations.NullMarked;
