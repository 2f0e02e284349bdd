/** The menu screens, the navigation between them, and the controller of an open level. */
@NullMarked
package waggle.game.screen;

import org.jspecify.annotations.NullMarked;
