/** The packs that the player has installed, and where each came from. */
@NullMarked
package waggle.tooling.pack.store;

import org.jspecify.annotations.NullMarked;
