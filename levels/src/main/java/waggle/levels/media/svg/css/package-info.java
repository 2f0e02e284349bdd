/** The part of CSS that SVG files use: style sheets, selectors and colours. */
@NullMarked
package waggle.levels.media.svg.css;

import org.jspecify.annotations.NullMarked;
