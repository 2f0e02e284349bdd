/** Editing and exporting a pack folder. */
@NullMarked
package waggle.editor.pack;

import org.jspecify.annotations.NullMarked;
