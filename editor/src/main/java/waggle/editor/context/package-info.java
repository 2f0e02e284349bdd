/**
 * The editor without its window: the class that wires all the view models together, and the services that span several
 * of them.
 */
@NullMarked
package waggle.editor.context;

import org.jspecify.annotations.NullMarked;
