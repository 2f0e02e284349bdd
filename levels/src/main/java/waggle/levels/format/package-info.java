/** Reads records from hand-written JSON, reports its problems, and writes records in canonical form. */
@NullMarked
package waggle.levels.format;

import org.jspecify.annotations.NullMarked;
