/** Styled controls, menu navigation and layout helpers for the menus and the HUD. */
@NullMarked
package waggle.game.ui;

import org.jspecify.annotations.NullMarked;
