/** Shows a flight with FXGL's entities. Nothing here changes the flight. */
@NullMarked
package waggle.game.render;

import org.jspecify.annotations.NullMarked;
