/** Edits that take a level or an object and return a new one, and the geometry that they need. */
@NullMarked
package waggle.editor.operation;

import org.jspecify.annotations.NullMarked;
