/** The part of CSS that SVG files use: style sheets, selectors and colours. */
@NullMarked
package waggle.tooling.media.svg.css;

import org.jspecify.annotations.NullMarked;
