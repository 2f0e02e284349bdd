/** Keys, gamepads, fingers and the mouse in a browser. */
@NullMarked
package waggle.web.player.input;

import org.jspecify.annotations.NullMarked;
