/** The game's menus, and the ways between them. */
@NullMarked
package waggle.game.screen;

import org.jspecify.annotations.NullMarked;
