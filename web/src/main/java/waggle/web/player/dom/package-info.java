/** Access to the browser: its elements, its storage, the site's files and optional features. */
@NullMarked
package waggle.web.player.dom;

import org.jspecify.annotations.NullMarked;
