/** The game's menus, and the ways between them. */
@NullMarked
package waggle.game.screens;

import org.jspecify.annotations.NullMarked;
