/** Checks and decodes raster images. */
@NullMarked
package waggle.levels.media.image;

import org.jspecify.annotations.NullMarked;
