/** Builds a catalog: a static site from a folder of built packs. */
@NullMarked
package waggle.tooling.site;

import org.jspecify.annotations.NullMarked;
