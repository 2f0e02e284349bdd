/** The pack's overview: a card for each level, and the difficulty curve. */
@NullMarked
package waggle.editor.overview;

import org.jspecify.annotations.NullMarked;
