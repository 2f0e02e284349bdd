/** The drawing primitives of the art: figures, their cached bitmaps and the targets that they are painted on. */
@NullMarked
package waggle.game.art.draw;

import org.jspecify.annotations.NullMarked;
