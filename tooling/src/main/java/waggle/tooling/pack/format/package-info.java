/** The files that describe a pack, which are pack.json and the manifest, and the limits of a pack. */
@NullMarked
package waggle.tooling.pack.format;

import org.jspecify.annotations.NullMarked;
