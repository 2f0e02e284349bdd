/** The {@code waggle} command. */
@NullMarked
package waggle.tooling.cli;

import org.jspecify.annotations.NullMarked;
