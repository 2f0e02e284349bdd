/** The screens that list packs and their levels, with the texts that describe a flight's result. */
@NullMarked
package waggle.game.menu.pack;

import org.jspecify.annotations.NullMarked;
