/** The page's logic that needs no browser: links, an open level, progress and settings. */
@NullMarked
package waggle.web.player.state;

import org.jspecify.annotations.NullMarked;
