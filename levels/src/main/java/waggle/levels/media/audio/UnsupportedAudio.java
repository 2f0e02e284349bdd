package waggle.levels.media.audio;

import java.util.Map;

/** Names the kinds of sound that cannot be played, so that an error can say what a file is. */
final class UnsupportedAudio {
    private static final Map<String, String> SIGNATURES = Map.of(
            "fLaC", "FLAC",
            "\177FLAC", "FLAC",
            "OpusHead", "Opus",
            "Speex", "Speex",
            "FORM", "AIFF",
            "MThd", "MIDI",
            "RF64", "RF64",
            "RIFX", "big-endian WAV",
            "0&\262u", "WMA",
            "\032E\337\243", "WebM or Matroska");

    private UnsupportedAudio() {}

    /** @param header the first bytes of a file or of an Ogg stream, one to a character */
    static void refuse(String header) throws AudioException {
        for (Map.Entry<String, String> signature : SIGNATURES.entrySet()) {
            if (header.startsWith(signature.getKey())) {
                throw AudioException.unsupported("is " + signature.getValue());
            }
        }
        if (header.startsWith("ftyp", 4)) {
            throw AudioException.unsupported("is M4A");
        } else if (header.length() > 1 && header.charAt(0) == 0xff && (header.charAt(1) & 0xf6) == 0xf0) {
            throw AudioException.unsupported("is AAC");
        }
    }

    static AudioException wavCodec(int tag) {
        String name = switch (tag) {
            case 0x02 -> "Microsoft ADPCM";
            case 0x11 -> "IMA ADPCM";
            case 0x20 -> "Yamaha ADPCM";
            case 0x31 -> "GSM";
            case 0x50, 0x55 -> "MPEG audio";
            case 0x2000 -> "AC-3";
            default -> "codec 0x" + Integer.toHexString(tag);
        };
        return AudioException.unsupported("is a WAV compressed with " + name);
    }

    static void checkShape(long rate, int channels, int maxChannels) throws AudioException {
        if (rate < AudioDecoder.MIN_RATE || rate > AudioDecoder.MAX_RATE) {
            throw AudioException.unsupported("has a sample rate of " + rate + " Hz (the range is "
                    + AudioDecoder.MIN_RATE + " to " + AudioDecoder.MAX_RATE + ")");
        } else if (channels < 1 || channels > maxChannels) {
            throw AudioException.unsupported("has " + channels + " channels (the range is 1 to " + maxChannels + ")");
        }
    }
}
