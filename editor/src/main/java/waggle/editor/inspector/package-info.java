/** What the inspector shows, and how typed text becomes a value. */
@NullMarked
package waggle.editor.inspector;

import org.jspecify.annotations.NullMarked;
