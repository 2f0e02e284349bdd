/** Work off the UI thread, and what becomes of a failure: its words and its log. The editor uses it too. */
@NullMarked
package waggle.game.job;

import org.jspecify.annotations.NullMarked;
