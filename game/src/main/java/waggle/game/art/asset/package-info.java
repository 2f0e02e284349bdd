/** Loads a level's own pictures. */
@NullMarked
package waggle.game.art.asset;

import org.jspecify.annotations.NullMarked;
