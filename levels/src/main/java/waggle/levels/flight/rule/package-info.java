/** The rule of each kind of object, and the compiler that picks the rules for a level. */
@NullMarked
package waggle.levels.flight.rule;

import org.jspecify.annotations.NullMarked;
