/** The base of every menu screen, with the main menu, the help and the settings. */
@NullMarked
package waggle.game.menu.screen;

import org.jspecify.annotations.NullMarked;
