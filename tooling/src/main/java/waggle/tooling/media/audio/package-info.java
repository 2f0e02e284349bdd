/**
 * The decoders for WAV, MP3 and Ogg Vorbis, which the checks and the game share so that a file that passes also plays.
 */
@NullMarked
package waggle.tooling.media.audio;

import org.jspecify.annotations.NullMarked;
