package waggle.game.audio;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** The system's default sound device. */
final class SystemAudioOutput implements AudioOutput {
    /** The buffer is long enough to outlast a busy frame, and short enough that a bounce is heard when it is seen. */
    private static final double BUFFER_SECONDS = 0.07;

    /** A wireless device may take a second or two to wake. */
    private static final long STALL_MILLIS = 3_000;

    private static final long POLL_MILLIS = 10;

    private final LineOpener opener;
    private final long stallMillis;
    private @Nullable SourceDataLine line;

    interface LineOpener {
        SourceDataLine open() throws IOException;
    }

    SystemAudioOutput() {
        this(SystemAudioOutput::open, STALL_MILLIS);
    }

    SystemAudioOutput(LineOpener opener, long stallMillis) {
        this.opener = opener;
        this.stallMillis = stallMillis;
    }

    @Override
    public void play(byte[] block) throws IOException {
        if (line == null) {
            line = opener.open();
        }
        if (!awaitRoom(line, block.length) || line.write(block, 0, block.length) < block.length) {
            throw new IOException("The sound device has gone");
        }
    }

    /**
     * Waits with a time limit, because {@code write} would block for ever on a device that has stopped taking sound.
     */
    private boolean awaitRoom(SourceDataLine open, int bytes) {
        for (long waited = 0; open.available() < Math.min(bytes, open.getBufferSize()); waited += POLL_MILLIS) {
            if (waited >= stallMillis) {
                return false;
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        return true;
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
            // The line is not drained, because {@code drain} never returns on some lost devices.
            line.close();
            line = null;
        }
    }
}
