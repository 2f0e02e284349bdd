/** Turns keyboard and pointer events into aiming and steering. */
@NullMarked
package waggle.game.input;

import org.jspecify.annotations.NullMarked;
