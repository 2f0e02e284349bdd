package waggle.game.audio;

import java.io.Closeable;
import java.io.IOException;

/** Music that never ends, read a little at a time. */
interface MusicStream extends Closeable {
    /** Fills the block with the next left and right samples in turn, from -1 to 1, at {@link Synth#RATE}. */
    void read(float[] block) throws IOException;
}
