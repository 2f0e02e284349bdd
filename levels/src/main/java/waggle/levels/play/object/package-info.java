/**
 * The animators, which decide what each kind of object shows at a moment and how it sounds, and the types that they
 * use.
 */
@NullMarked
package waggle.levels.play.object;

import org.jspecify.annotations.NullMarked;
