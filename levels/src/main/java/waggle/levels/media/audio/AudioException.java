package waggle.levels.media.audio;

import java.io.IOException;

/** Why a music file cannot be used. The message is a phrase that follows the file's name. */
public final class AudioException extends IOException {
    private static final long serialVersionUID = 1;

    private final boolean unsupported;

    private AudioException(String reason, boolean unsupported) {
        super(reason);
        this.unsupported = unsupported;
    }

    static AudioException damaged(String reason) {
        return new AudioException(reason + "; export it again", false);
    }

    static AudioException cutShort() {
        return damaged("is cut short");
    }

    static AudioException unsupported(String reason) {
        return new AudioException(
                reason + ", which Waggle cannot play; convert it to Ogg Vorbis, MP3 or PCM WAV", true);
    }

    /** Whether the file may be intact, and only of a kind that cannot be played. */
    public boolean isUnsupported() {
        return unsupported;
    }
}
