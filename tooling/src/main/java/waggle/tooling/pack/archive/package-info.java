/** Opens a built pack's zip, and refuses one that is damaged or over the limits. */
@NullMarked
package waggle.tooling.pack.archive;

import org.jspecify.annotations.NullMarked;
