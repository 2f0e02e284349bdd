package waggle.game.audio;

import java.io.Closeable;
import java.io.IOException;

/** Looping music, read a block at a time. */
interface MusicStream extends Closeable {
    /** Fills the block with the next interleaved stereo samples, from -1 to 1, at {@link Synth#RATE}. */
    void read(float[] block) throws IOException;
}
