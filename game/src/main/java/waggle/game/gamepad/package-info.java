/** Reads gamepads through SDL, and turns what they do into JavaFX events. */
@NullMarked
package waggle.game.gamepad;

import org.jspecify.annotations.NullMarked;
