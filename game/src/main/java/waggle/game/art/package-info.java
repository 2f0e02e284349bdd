/** The look of everything on a board and in the menus, for both the game and the editor. */
@NullMarked
package waggle.game.art;

import org.jspecify.annotations.NullMarked;
