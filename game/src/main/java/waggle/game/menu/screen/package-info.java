/** The base of every menu screen and the parts that screens share, with the main menu, the help and the settings. */
@NullMarked
package waggle.game.menu.screen;

import org.jspecify.annotations.NullMarked;
