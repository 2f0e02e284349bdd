package waggle.game.audio;

import java.io.IOException;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** The system's default sound device. */
final class SystemAudioOutput implements AudioOutput {
    /** Long enough to outlast a busy frame, short enough that a bounce is heard as it is seen. */
    private static final double BUFFER_SECONDS = 0.07;

    private @Nullable SourceDataLine line;

    @Override
    public void play(byte[] block) throws IOException {
        if (line == null) {
            line = open();
        }
        if (line.write(block, 0, block.length) < block.length) {
            throw new IOException("The sound device has gone");
        }
    }

    private static SourceDataLine open() throws IOException {
        var format = new AudioFormat(Synth.RATE, Short.SIZE, 2, true, false);
        try {
            SourceDataLine opened = AudioSystem.getSourceDataLine(format);
            opened.open(format, Synth.count(BUFFER_SECONDS) * format.getFrameSize());
            opened.start();
            return opened;
        } catch (LineUnavailableException | IllegalArgumentException | LinkageError e) {
            throw new IOException("No sound device was found", e);
        }
    }

    @Override
    public void release() {
        if (line != null) {
            line.drain();
            line.close();
            line = null;
        }
    }
}
