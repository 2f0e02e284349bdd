/** Packs of levels: their source folders, their built form, and those that are installed. */
@NullMarked
package waggle.levels.pack;

import org.jspecify.annotations.NullMarked;
