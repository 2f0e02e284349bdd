/** Downloads catalogs and packs, and is the only code that uses the network. */
@NullMarked
package waggle.tooling.catalog.client;

import org.jspecify.annotations.NullMarked;
