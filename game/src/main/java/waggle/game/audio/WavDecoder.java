package waggle.game.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** Reads WAV of any sample size with the JDK's own converters. */
final class WavDecoder implements AudioDecoder {
    private static final int FRAMES_PER_CHUNK = 2048;
    private static final int MAX_CHANNELS = 8;

    private final AudioInputStream in;
    private final AudioFormat format;

    WavDecoder(InputStream file) throws IOException {
        try {
            AudioInputStream stored = AudioSystem.getAudioInputStream(file);
            int channels = stored.getFormat().getChannels();
            if (channels > MAX_CHANNELS) {
                throw new IOException("it has " + channels + " channels");
            }
            format = new AudioFormat(stored.getFormat().getSampleRate(), Short.SIZE, channels, true, false);
            in = AudioSystem.getAudioInputStream(format, stored);
        } catch (UnsupportedAudioFileException | IllegalArgumentException e) {
            throw new IOException("it is damaged, or a kind of WAV that is not supported", e);
        }
    }

    @Override
    public @Nullable SampleChunk next() throws IOException {
        byte[] bytes = new byte[FRAMES_PER_CHUNK * format.getFrameSize()];
        int read = in.read(bytes);
        if (read <= 0) {
            return null;
        }
        ShortBuffer samples =
                ByteBuffer.wrap(bytes, 0, read).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        return new SampleChunk(samples, format.getChannels(), format.getSampleRate());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
