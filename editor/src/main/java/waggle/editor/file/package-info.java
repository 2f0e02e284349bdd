/** Opening, saving and recovering levels, and the editor's own stored files. */
@NullMarked
package waggle.editor.file;

import org.jspecify.annotations.NullMarked;
