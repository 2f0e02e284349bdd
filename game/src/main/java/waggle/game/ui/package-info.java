/** The controls, styles and images that the menus and the HUD are made of. */
@NullMarked
package waggle.game.ui;

import org.jspecify.annotations.NullMarked;
