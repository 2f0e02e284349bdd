/** An attempt at a level, independent of any UI toolkit: its clock, aim, steering, ghost, camera and board state. */
@NullMarked
package waggle.levels.play;

import org.jspecify.annotations.NullMarked;
