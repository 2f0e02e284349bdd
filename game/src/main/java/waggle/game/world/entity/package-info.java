/** The FXGL components that draw one entry of the display list, and the state that they share. */
@NullMarked
package waggle.game.world.entity;

import org.jspecify.annotations.NullMarked;
