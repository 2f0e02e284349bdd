/** What TeaVM needs to be told or given in order to compile the level model and the rules faithfully. */
@NullMarked
package waggle.web.player.teavm;

import org.jspecify.annotations.NullMarked;
