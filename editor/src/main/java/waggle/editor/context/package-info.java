/** The editor without its window: all the view models, wired together. */
@NullMarked
package waggle.editor.context;

import org.jspecify.annotations.NullMarked;
