package waggle.game.audio;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import waggle.levels.model.Theme;

/**
 * Plays effects and music. Every method may be called from any thread and returns at once: the work is done by one
 * thread, which sleeps while there is nothing to hear.
 */
public final class AudioPlayer implements AutoCloseable {
    /** Semitones above the first sip of nectar, up the five-note scale. */
    private static final int[] NECTAR_SCALE = {0, 2, 4, 7, 9, 12, 14, 16, 19};

    /** Opening a device takes time, so it is kept through short silences. */
    private static final long LINGER_MILLIS = 3_000;

    private final BlockingQueue<Consumer<Mixer>> orders = new LinkedBlockingQueue<>();
    private final Consumer<String> onProblem;
    private final AudioOutput speaker;
    private final Thread thread = new Thread(this::run, "waggle-sound");
    private volatile boolean ended;

    /** @param onProblem told once, on the sound thread, of a missing device and of each file that cannot be played */
    public AudioPlayer(Consumer<String> onProblem) {
        this(new SystemAudioOutput(), onProblem);
    }

    AudioPlayer(AudioOutput speaker, Consumer<String> onProblem) {
        this.speaker = speaker;
        this.onProblem = onProblem;
        thread.setDaemon(true);
        thread.start();
    }

    public void play(SoundEffect sound) {
        order(mixer -> mixer.play(sound, 1));
    }

    /** Plays a sip of nectar, a note higher for each sip that came before it in a row. */
    public void playNectar(int sipsBefore) {
        int semitones = NECTAR_SCALE[Math.max(0, Math.min(sipsBefore, NECTAR_SCALE.length - 1))];
        order(mixer -> mixer.play(SoundEffect.NECTAR, Synth.ratio(semitones)));
    }

    /** Loops a theme's tune. If it is playing already, it plays on. */
    public void playMusic(Theme theme) {
        order(mixer -> mixer.setMusic(new Music.ThemeMusic(theme)));
    }

    /** Loops a WAV or MP3 file. If it is playing already and has not changed, it plays on. */
    public void playMusic(Path file) {
        order(mixer -> mixer.setMusic(Music.FileMusic.of(file)));
    }

    /** From 0 to 1. */
    public void setEffectsVolume(double volume) {
        order(mixer -> mixer.setEffectsVolume(volume));
    }

    /** From 0 to 1. */
    public void setMusicVolume(double volume) {
        order(mixer -> mixer.setMusicVolume(volume));
    }

    public void setMuted(boolean muted) {
        order(mixer -> mixer.setMuted(muted));
    }

    /** Ends the music and every effect, and closes the music's file. More can be played afterwards. */
    public void stop() {
        order(AudioPlayer::silence);
    }

    /** Stops for good, and ends the thread. */
    @Override
    public void close() {
        order(mixer -> ended = true);
    }

    private static void silence(Mixer mixer) {
        mixer.setMusic(null);
        mixer.stopEffects();
    }

    private void order(Consumer<Mixer> order) {
        if (!ended) {
            orders.add(order);
        }
    }

    private void run() {
        var mixer = new Mixer(onProblem);
        try {
            while (!ended) {
                Consumer<Mixer> order = mixer.isSilent() ? awaitOrder() : orders.poll();
                if (order != null) {
                    order.accept(mixer);
                } else {
                    speaker.play(mixer.mix());
                }
            }
        } catch (IOException e) {
            onProblem.accept(e.getMessage() + ", so the game is silent.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            ended = true;
            orders.clear();
            silence(mixer);
            speaker.release();
        }
    }

    private Consumer<Mixer> awaitOrder() throws InterruptedException {
        Consumer<Mixer> order = orders.poll(LINGER_MILLIS, TimeUnit.MILLISECONDS);
        if (order != null) {
            return order;
        }
        speaker.release();
        return orders.take();
    }
}
