/** Lists catalogs, and installs and updates packs from them. Nothing else in Waggle uses the network. */
@NullMarked
package waggle.tooling.download;

import org.jspecify.annotations.NullMarked;
