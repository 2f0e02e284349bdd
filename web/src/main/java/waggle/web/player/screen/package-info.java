/** The page's menus and HUD, which fill in the elements of index.html. */
@NullMarked
package waggle.web.player.screen;

import org.jspecify.annotations.NullMarked;
