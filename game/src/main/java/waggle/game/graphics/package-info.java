/** Drawing primitives: figures, their cached bitmaps, sprite animations and the targets that they are drawn on. */
@NullMarked
package waggle.game.graphics;

import org.jspecify.annotations.NullMarked;
