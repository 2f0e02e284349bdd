/** A catalog's index.json, which the site builder writes and the client reads. */
@NullMarked
package waggle.tooling.catalog;

import org.jspecify.annotations.NullMarked;
