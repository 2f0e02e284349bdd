/** Pooled particles and floating text. */
@NullMarked
package waggle.game.particle;

import org.jspecify.annotations.NullMarked;
