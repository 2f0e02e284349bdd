package waggle.game.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.levels.play.sound.Sound;
import waggle.tooling.media.AssetException;

/** Mixes effects and music into blocks of samples. It is used by one thread and knows nothing of devices. */
final class Mixer {
    static final int BLOCK_FRAMES = 512;

    private static final int MAX_VOICES = 16;

    /** Above this level, the mix is compressed smoothly towards full scale instead of being clipped. */
    private static final float KNEE = 0.7f;

    private final Consumer<String> onProblem;
    private final Map<Sound, float[]> effects = new HashMap<>();
    private final List<Voice> voices = new ArrayList<>();
    private final Set<Music> unplayable = new HashSet<>();
    private final float[] block = new float[2 * BLOCK_FRAMES];
    private final float[] lastFrame = new float[2];
    private final ByteBuffer bytes =
            ByteBuffer.allocate(block.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private @Nullable Music music;
    private @Nullable MusicStream track;
    private float effectsGain = 1;
    private float musicGain = 1;
    private boolean muted;
    private boolean discontinuity;

    Mixer(Consumer<String> onProblem) {
        this.onProblem = onProblem;
    }

    void play(Sound sound, double pitch) {
        if (!muted
                && effectsGain > 0
                && voices.size() < MAX_VOICES
                && voices.stream().noneMatch(voice -> voice.hasJustStarted(sound))) {
            voices.add(new Voice(sound, effects.computeIfAbsent(sound, Synth::render), pitch));
        }
    }

    void setMusic(@Nullable Music requested) {
        if (!Objects.equals(music, requested)) {
            closeTrack();
            music = requested == null || unplayable.contains(requested) ? null : requested;
            discontinuity = true;
        }
    }

    void setEffectsVolume(double volume) {
        effectsGain = Synth.gain(volume);
        discontinuity = true;
    }

    void setMusicVolume(double volume) {
        musicGain = Synth.gain(volume);
        discontinuity = true;
    }

    void setMuted(boolean muted) {
        this.muted = muted;
        if (muted) {
            stopEffects();
        }
        discontinuity = true;
    }

    void stopEffects() {
        voices.clear();
        discontinuity = true;
    }

    /** Call it while there is no device. An effect must not be heard late, and there is nothing to fade out. */
    void discardUnheard() {
        stopEffects();
        Arrays.fill(lastFrame, 0);
    }

    boolean isSilent() {
        return voices.isEmpty() && !hasMusic() && lastFrame[0] == 0 && lastFrame[1] == 0;
    }

    private boolean hasMusic() {
        return music != null && !muted && musicGain > 0;
    }

    /** Returns the next block as 16-bit stereo, in an array that the next call overwrites. */
    byte[] mix() {
        Arrays.fill(block, 0);
        if (music != null && hasMusic()) {
            readMusic(music);
        }
        voices.removeIf(voice -> !voice.addTo(block, effectsGain));
        if (discontinuity) {
            smoothDiscontinuity();
        }
        System.arraycopy(block, block.length - 2, lastFrame, 0, 2);
        for (int i = 0; i < block.length; i++) {
            bytes.putShort(i * Short.BYTES, (short) (Short.MAX_VALUE * limit(block[i])));
        }
        return bytes.array();
    }

    private void readMusic(Music playing) {
        try {
            if (track == null) {
                track = playing.open();
            }
            track.read(block);
            for (int i = 0; i < block.length; i++) {
                block[i] *= musicGain;
            }
        } catch (IOException | RuntimeException e) {
            // Unchecked exceptions are caught too, because a decoder may fail on a malformed file, and the pack may be
            // closed while it is read.
            Arrays.fill(block, 0);
            unplayable.add(playing);
            setMusic(null);
            onProblem.accept("The music " + playing.name() + " cannot be played: "
                    + (e instanceof AssetException ? "it " : "")
                    + Objects.requireNonNullElse(e.getMessage(), "it cannot be read"));
        }
    }

    /**
     * A jump in the waveform is heard as a click, so the block starts at the last block's final value and blends from
     * it.
     */
    private void smoothDiscontinuity() {
        float[] jump = {lastFrame[0] - block[0], lastFrame[1] - block[1]};
        for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
            float fraction = 1 - frame / (BLOCK_FRAMES - 1f);
            block[2 * frame] += jump[0] * fraction;
            block[2 * frame + 1] += jump[1] * fraction;
        }
        discontinuity = false;
    }

    private static float limit(float sample) {
        float over = Math.abs(sample) - KNEE;
        return over <= 0 ? sample : Math.copySign(KNEE + (1 - KNEE) * over / (over + 1 - KNEE), sample);
    }

    private void closeTrack() {
        MusicStream closing = track;
        track = null;
        try {
            if (closing != null) {
                closing.close();
            }
        } catch (IOException e) {
            onProblem.accept("The music could not be closed: " + e.getMessage());
        }
    }
}
