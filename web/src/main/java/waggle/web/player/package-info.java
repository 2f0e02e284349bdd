/** The page that plays levels in a browser, which TeaVM compiles to a script. */
@NullMarked
package waggle.web.player;

import org.jspecify.annotations.NullMarked;
