/** Starts the level editor. */
@NullMarked
package waggle.editor;

import org.jspecify.annotations.NullMarked;
