/**
 * Simulates the particles and rising labels that are drawn over the board, and names the colours that they share with
 * the art.
 */
@NullMarked
package waggle.levels.play.effect;

import org.jspecify.annotations.NullMarked;
