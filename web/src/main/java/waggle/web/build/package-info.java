/** Builds the pages that play a level or a pack in a browser, and writes them as a folder, one file or a zip. */
@NullMarked
package waggle.web.build;

import org.jspecify.annotations.NullMarked;
