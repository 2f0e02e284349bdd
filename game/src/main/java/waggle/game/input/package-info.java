/** Turns the keyboard, the pointer and the gamepad into aiming and steering, and names their controls in prompts. */
@NullMarked
package waggle.game.input;

import org.jspecify.annotations.NullMarked;
