/** Decodes WAV, MP3 and Ogg Vorbis. The checks and the game use the same decoders, so what passes also plays. */
@NullMarked
package waggle.levels.media.audio;

import org.jspecify.annotations.NullMarked;
