/** What is worked out about the level in the background: problems, flights and solutions. */
@NullMarked
package waggle.editor.analysis;

import org.jspecify.annotations.NullMarked;
