/** The random board of the browser game Bouncy Bee. */
@NullMarked
package waggle.levels.classic;

import org.jspecify.annotations.NullMarked;
