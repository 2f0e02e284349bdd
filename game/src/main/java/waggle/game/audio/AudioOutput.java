package waggle.game.audio;

import java.io.IOException;

/** Where mixed sound goes. Only the mixer's thread calls it. */
interface AudioOutput {
    /** Plays 16-bit little-endian stereo, and returns when there is room for more. Opens the device if necessary. */
    void play(byte[] block) throws IOException;

    /** Closes the device, if it is open, without waiting for it. */
    void release();
}
