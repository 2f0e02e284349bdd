package waggle.tooling.media.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Objects;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.media.AssetException;

/** A whole file as the game hears it. The fixtures are sines at half scale: 440 Hz, and 660 Hz on the right. */
final class DecodedMusic {
    final float[] stereo;
    int rate;

    DecodedMusic(byte[] file) throws IOException {
        FloatBuffer all = FloatBuffer.allocate(200_000);
        try (AudioDecoder decoder = AudioDecoder.open(new ByteArrayInputStream(file))) {
            for (var chunk = decoder.next(); chunk != null; chunk = decoder.next()) {
                all.put(chunk.samples());
                rate = chunk.rate();
            }
        }
        stereo = new float[all.position()];
        all.get(0, stereo);
    }

    int frames() {
        return stereo.length / 2;
    }

    /** The root mean square difference from a sine that starts with the first sample. */
    double differenceFromSine(int channel, double hertz, double amplitude) {
        double sum = 0;
        for (int i = 0; i < frames(); i++) {
            sum += Math.pow(stereo[2 * i + channel] - amplitude * Math.sin(2 * Math.PI * hertz * i / rate), 2);
        }
        return Math.sqrt(sum / frames());
    }

    /** Why {@code check} refuses a file; empty if it passes. */
    static String errorOf(byte[] file) throws IOException {
        try {
            AssetCheck.usable(new ByteArrayInputStream(file));
            return "";
        } catch (AssetException e) {
            return e.reason();
        }
    }

    static byte[] fixture(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(DecodedMusic.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }

    static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static byte[] join(byte[]... parts) {
        var all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
