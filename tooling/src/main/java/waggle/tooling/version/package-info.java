/** Waggle's version number, for the command line and both windows. */
@NullMarked
package waggle.tooling.version;

import org.jspecify.annotations.NullMarked;
