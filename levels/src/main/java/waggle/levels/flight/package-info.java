/**
 * The simulation, in which a flight depends only on a level and the player's input and is the same on every machine.
 */
@NullMarked
package waggle.levels.flight;

import org.jspecify.annotations.NullMarked;
