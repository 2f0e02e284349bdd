/** Reads described records from JSON as people type it, and writes them back in one fixed form. */
@NullMarked
package waggle.levels.format;

import org.jspecify.annotations.NullMarked;
