/** Where users' files live, and how to write them without ever leaving half of one. */
@NullMarked
package waggle.levels.storage;

import org.jspecify.annotations.NullMarked;
