/** Paints a level and the menus with the game's own art, and encodes the pictures for a browser. */
@NullMarked
package waggle.web.build.bake;

import org.jspecify.annotations.NullMarked;
