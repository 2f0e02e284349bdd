/** Simulates the particles and rising labels that a front end draws over the board. */
@NullMarked
package waggle.levels.play.effect;

import org.jspecify.annotations.NullMarked;
