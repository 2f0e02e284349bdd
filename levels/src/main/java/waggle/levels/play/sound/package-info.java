/** Describes sounds as notes, tones and noise, for a front end to synthesise and play. */
@NullMarked
package waggle.levels.play.sound;

import org.jspecify.annotations.NullMarked;
