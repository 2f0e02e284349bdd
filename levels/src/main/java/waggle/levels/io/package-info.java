/** File helpers that know nothing of levels: globs, atomic writes, hashing and the user's folders. */
@NullMarked
package waggle.levels.io;

import org.jspecify.annotations.NullMarked;
