/** One view for each kind of object, which paints its sprites and its icon and gives its entry in the field guide. */
@NullMarked
package waggle.game.art.object;

import org.jspecify.annotations.NullMarked;
