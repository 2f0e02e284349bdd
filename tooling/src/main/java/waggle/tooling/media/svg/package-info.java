/** Checks and draws the SVG files that levels bring. */
@NullMarked
package waggle.tooling.media.svg;

import org.jspecify.annotations.NullMarked;
