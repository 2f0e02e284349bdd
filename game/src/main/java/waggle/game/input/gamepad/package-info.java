/** Reads gamepads with SDL. */
@NullMarked
package waggle.game.input.gamepad;

import org.jspecify.annotations.NullMarked;
