/** The FXGL components that draw one entry of the display list. */
@NullMarked
package waggle.game.world.entity;

import org.jspecify.annotations.NullMarked;
