/** Reads and decodes the image files that a level refers to. */
@NullMarked
package waggle.game.asset;

import org.jspecify.annotations.NullMarked;
