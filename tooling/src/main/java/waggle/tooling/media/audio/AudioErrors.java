package waggle.tooling.media.audio;

import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/** Why a music file cannot be used, and what to do about it. */
final class AudioErrors {
    private AudioErrors() {}

    static AssetException damaged(String reason) {
        return new AssetException(ProblemCode.ASSET_DAMAGED, reason + "; export it again");
    }

    static AssetException cutShort() {
        return damaged("is cut short");
    }

    static AssetException unsupported(String reason) {
        return new AssetException(
                ProblemCode.ASSET_UNSUPPORTED,
                reason + ", which cannot be used; convert it to Ogg Vorbis, MP3 or PCM WAV");
    }

    static AssetException wavCodec(int tag) {
        String name =
                switch (tag) {
                    case 0x02 -> "Microsoft ADPCM";
                    case 0x11 -> "IMA ADPCM";
                    case 0x20 -> "Yamaha ADPCM";
                    case 0x31 -> "GSM";
                    case 0x50, 0x55 -> "MPEG audio";
                    case 0x2000 -> "AC-3";
                    default -> "codec 0x" + Integer.toHexString(tag);
                };
        return unsupported("is a WAV compressed with " + name);
    }

    static void checkRateAndChannels(long rate, int channels, int maxChannels) throws AssetException {
        if (rate < AudioDecoder.MIN_RATE || rate > AudioDecoder.MAX_RATE) {
            throw unsupported("has a sample rate of " + rate + " Hz (the range is " + AudioDecoder.MIN_RATE + " to "
                    + AudioDecoder.MAX_RATE + ")");
        } else if (channels < 1 || channels > maxChannels) {
            throw unsupported("has " + channels + " channels (the range is 1 to " + maxChannels + ")");
        }
    }
}
