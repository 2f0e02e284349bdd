/** Levels and replays as immutable records, each of which describes its own fields. */
@NullMarked
package waggle.levels.model;

import org.jspecify.annotations.NullMarked;
