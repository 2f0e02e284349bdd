/** The catalogs that the player has added, and their downloads, as the menus show them. */
@NullMarked
package waggle.game.catalog;

import org.jspecify.annotations.NullMarked;
