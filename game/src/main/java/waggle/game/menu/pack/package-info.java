/** The screens that list packs and their levels. */
@NullMarked
package waggle.game.menu.pack;

import org.jspecify.annotations.NullMarked;
