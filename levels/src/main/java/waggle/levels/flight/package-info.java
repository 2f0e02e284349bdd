/** The simulation. A flight is a pure function of a level and the player's input, the same on every machine. */
@NullMarked
package waggle.levels.flight;

import org.jspecify.annotations.NullMarked;
