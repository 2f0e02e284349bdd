/** The user's preferences, kept between runs. */
@NullMarked
package waggle.editor.settings;

import org.jspecify.annotations.NullMarked;
