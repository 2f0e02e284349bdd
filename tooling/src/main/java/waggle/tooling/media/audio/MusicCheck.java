package waggle.tooling.media.audio;

import java.io.IOException;
import java.io.InputStream;

/** Finds out whether the game can play a music file, by decoding it as the game does. */
public final class MusicCheck {
    /** Bounds the time that a check takes: twenty minutes of music at 48 kHz. */
    private static final long MAX_FRAMES = 20L * 60 * 48_000;

    private MusicCheck() {}

    /** Throws an {@link AssetException} if the music cannot be played whole. Leaves the stream open. */
    public static void usable(InputStream content) throws IOException {
        AudioDecoder decoder = AudioDecoder.open(content);
        long frames = 0;
        while (frames < MAX_FRAMES) {
            AudioDecoder.SampleChunk chunk = decoder.next();
            decoder.requireIntact();
            if (chunk == null) {
                break;
            }
            frames += chunk.samples().remaining() / 2;
        }
        if (frames == 0) {
            throw AudioErrors.damaged("holds no sound");
        }
    }
}
