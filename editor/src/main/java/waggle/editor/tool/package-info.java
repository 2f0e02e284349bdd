/** What all editing tools share: the {@code Tool} interface, their context, handles, options and previews. */
@NullMarked
package waggle.editor.tool;

import org.jspecify.annotations.NullMarked;
