/** Edits, checks, exports and publishes a pack folder, and starts the programs that show the result. */
@NullMarked
package waggle.editor.pack;

import org.jspecify.annotations.NullMarked;
