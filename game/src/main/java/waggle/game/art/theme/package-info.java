/** Paints the ground, the border, the hedges and the scenery of each theme. */
@NullMarked
package waggle.game.art.theme;

import org.jspecify.annotations.NullMarked;
