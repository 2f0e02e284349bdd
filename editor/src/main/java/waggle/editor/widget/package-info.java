/** Small controls that several panels share. */
@NullMarked
package waggle.editor.widget;

import org.jspecify.annotations.NullMarked;
