package waggle.tooling.media.audio;

import java.nio.ByteBuffer;
import waggle.tooling.media.AssetException;

/** How a WAV stores one sample. */
enum WavEncoding {
    UNSIGNED_8,
    SIGNED,
    FLOAT_32,
    FLOAT_64,
    A_LAW,
    MU_LAW;

    static WavEncoding of(int formatTag, int bits) throws AssetException {
        WavEncoding encoding =
                switch (formatTag) {
                    case 1 -> bits < 1 || bits > 64 ? null : bits <= 8 ? UNSIGNED_8 : SIGNED;
                    case 3 -> bits == 32 ? FLOAT_32 : bits == 64 ? FLOAT_64 : null;
                    case 6 -> bits == 8 ? A_LAW : null;
                    case 7 -> bits == 8 ? MU_LAW : null;
                    default -> throw AudioErrors.wavCodec(formatTag);
                };
        if (encoding == null) {
            throw AudioErrors.unsupported("has samples of " + bits + " bits");
        }
        return encoding;
    }

    /** The sample of {@code size} bytes at an index of a little-endian buffer. */
    float read(ByteBuffer data, int at, int size) {
        return switch (this) {
            case UNSIGNED_8 -> ((data.get(at) & 0xff) - 128) / 128f;
            case SIGNED -> {
                // A float has 24 bits of precision, so only the top three bytes are read.
                int top = data.getShort(at + size - 2) << 8;
                yield (size > 2 ? top | (data.get(at + size - 3) & 0xff) : top) / (float) (1 << 23);
            }
            case FLOAT_32 -> data.getFloat(at);
            case FLOAT_64 -> (float) data.getDouble(at);
            case A_LAW -> aLaw(data.get(at) ^ 0x55) / 32768f;
            case MU_LAW -> muLaw(~data.get(at)) / 32768f;
        };
    }

    /** Both laws of G.711 store a sign, three bits of exponent and four of mantissa. */
    private static int aLaw(int code) {
        int exponent = (code >> 4) & 7;
        int mantissa = ((code & 15) << 4) + 8;
        int magnitude = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
        return (code & 0x80) == 0 ? -magnitude : magnitude;
    }

    private static int muLaw(int code) {
        int magnitude = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
        return (code & 0x80) == 0 ? magnitude : -magnitude;
    }
}
