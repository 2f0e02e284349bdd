/** An attempt at a level with no toolkit: its clock, the aim, steering, ghosts and the camera. */
@NullMarked
package waggle.levels.play;

import org.jspecify.annotations.NullMarked;
