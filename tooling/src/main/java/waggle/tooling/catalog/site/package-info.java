/** Builds a catalog's static site from a folder of packs. */
@NullMarked
package waggle.tooling.catalog.site;

import org.jspecify.annotations.NullMarked;
