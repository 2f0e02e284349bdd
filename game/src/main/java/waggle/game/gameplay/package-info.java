/** One attempt at a level: its clock, the aim, steering and the camera. Nothing here draws. */
@NullMarked
package waggle.game.gameplay;

import org.jspecify.annotations.NullMarked;
