/** Checks and decodes raster images. */
@NullMarked
package waggle.tooling.media.image;

import org.jspecify.annotations.NullMarked;
