/** Paints the walls that change during a flight, in tiles along their line. */
@NullMarked
package waggle.game.art.wall;

import org.jspecify.annotations.NullMarked;
