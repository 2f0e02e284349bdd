/** Opens and verifies a pack, as a source folder or as a built file, and makes the folder of a new one. */
@NullMarked
package waggle.tooling.pack;

import org.jspecify.annotations.NullMarked;
