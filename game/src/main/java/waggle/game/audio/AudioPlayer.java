package waggle.game.audio;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.system.job.BackgroundJobs;
import waggle.levels.model.Theme;
import waggle.levels.play.sound.Sound;

/**
 * Plays effects and music. Every method may be called from any thread and returns at once. The work is done by one
 * thread, which sleeps while there is nothing to play.
 */
public final class AudioPlayer implements AutoCloseable {
    /** Opening a device takes time, so it stays open through silences that are shorter than this. */
    private static final long IDLE_RELEASE_MILLIS = 3_000;

    /** How often a missing device is looked for, while there is something to play. */
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final BlockingQueue<Consumer<Mixer>> queue = new LinkedBlockingQueue<>();
    private final Consumer<String> onProblem;
    private final RecoveringOutput output;
    private final BackgroundJobs jobs = BackgroundJobs.onNewThreads("waggle-sound", Runnable::run);
    private volatile boolean closed;

    // Only the sound thread uses these fields. They survive a failure of that thread, so that the volumes are kept.
    private @Nullable Mixer keptMixer;
    private boolean failureReported;

    /**
     * @param onProblem is called on the sound thread, once each time the device is lost and once for each file that
     *     cannot be played
     */
    public AudioPlayer(Consumer<String> onProblem) {
        this(new SystemAudioOutput(), onProblem, RETRY);
    }

    AudioPlayer(AudioOutput output, Consumer<String> onProblem, Duration retry) {
        this.output = new RecoveringOutput(output, onProblem, retry, System::nanoTime);
        this.onProblem = onProblem;
        startThread();
    }

    /** A failure silences what was playing, and the next sound or music is tried on a new thread. */
    private void startThread() {
        jobs.run(this::run, failure -> {
            if (!failureReported) {
                failureReported = true;
                onProblem.accept(failure.message("The sound stopped."));
            }
            if (keptMixer == null) {
                closed = true;
            } else if (!closed) {
                startThread();
            }
        });
    }

    public void play(Sound sound) {
        enqueue(mixer -> mixer.play(sound, 1));
    }

    /** Plays a sound {@code notesUp} steps up the scale, or at the top step if the scale is shorter. */
    public void play(Sound sound, int notesUp) {
        enqueue(mixer -> mixer.play(sound, Synth.pitch(notesUp)));
    }

    /** Loops a theme's tune. A tune that is already playing is not restarted. */
    public void playMusic(Theme theme) {
        enqueue(mixer -> mixer.setMusic(new Music.ThemeMusic(theme)));
    }

    /** Loops a music file. A file that is already playing is not restarted unless it has changed. */
    public void playMusic(Path file) {
        enqueue(mixer -> mixer.setMusic(Music.FileMusic.of(file)));
    }

    /** From 0 to 1. */
    public void setEffectsVolume(double volume) {
        enqueue(mixer -> mixer.setEffectsVolume(volume));
    }

    /** From 0 to 1. */
    public void setMusicVolume(double volume) {
        enqueue(mixer -> mixer.setMusicVolume(volume));
    }

    public void setMuted(boolean muted) {
        enqueue(mixer -> mixer.setMuted(muted));
    }

    /** Ends the music and every effect, and closes the music's file. More can be played afterwards. */
    public void stop() {
        enqueue(AudioPlayer::silence);
    }

    /** Stops permanently, and ends the thread. */
    @Override
    public void close() {
        enqueue(mixer -> closed = true);
    }

    private static void silence(Mixer mixer) {
        mixer.setMusic(null);
        mixer.stopEffects();
    }

    private void enqueue(Consumer<Mixer> command) {
        if (!closed) {
            queue.add(command);
        }
    }

    private void run() throws InterruptedException {
        Mixer mixer = keptMixer == null ? new Mixer(onProblem) : keptMixer;
        keptMixer = mixer;
        try {
            while (!closed) {
                Consumer<Mixer> command = nextCommand(mixer);
                if (command != null) {
                    command.accept(mixer);
                } else if (!output.play(mixer.mix())) {
                    mixer.discardUnheard();
                }
            }
        } finally {
            silence(mixer);
            output.release();
        }
    }

    /** Returns null when it is time to play a block. */
    private @Nullable Consumer<Mixer> nextCommand(Mixer mixer) throws InterruptedException {
        long wait = output.nanosUntilRetry();
        if (wait > 0) {
            mixer.discardUnheard();
        }
        return mixer.isSilent() ? awaitCommand() : queue.poll(wait, TimeUnit.NANOSECONDS);
    }

    private Consumer<Mixer> awaitCommand() throws InterruptedException {
        Consumer<Mixer> command = queue.poll(IDLE_RELEASE_MILLIS, TimeUnit.MILLISECONDS);
        if (command != null) {
            return command;
        }
        output.release();
        return queue.take();
    }
}
