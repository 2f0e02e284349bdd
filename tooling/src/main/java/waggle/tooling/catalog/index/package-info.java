/** A catalog's index, with the rules for its addresses and versions. */
@NullMarked
package waggle.tooling.catalog.index;

import org.jspecify.annotations.NullMarked;
