/** One rule for each kind of object, and the switch that picks it. */
@NullMarked
package waggle.levels.flight.rule;

import org.jspecify.annotations.NullMarked;
