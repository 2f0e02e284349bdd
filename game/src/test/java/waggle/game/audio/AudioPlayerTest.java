package waggle.game.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import waggle.levels.model.Theme;
import waggle.levels.play.sound.FlightSounds;

@Timeout(60)
class AudioPlayerTest {
    private final BlockingQueue<String> problems = new LinkedBlockingQueue<>();

    /** Takes blocks only as fast as the test does, as a device takes them only as fast as it plays. */
    private static final class FakeAudioOutput implements AudioOutput {
        final Semaphore permits = new Semaphore(0);
        final BlockingQueue<byte[]> blocks = new LinkedBlockingQueue<>();
        final CompletableFuture<Thread> releasedBy = new CompletableFuture<>();
        final Semaphore failures = new Semaphore(0);
        volatile boolean missing;
        volatile boolean broken;

        @Override
        public void play(byte[] block) throws IOException {
            if (broken) {
                broken = false;
                throw new StackOverflowError();
            }
            if (missing) {
                failures.release();
                throw new IOException("No sound device was found");
            }
            blocks.add(block.clone());
            permits.acquireUninterruptibly();
        }

        @Override
        public void release() {
            releasedBy.complete(Thread.currentThread());
        }
    }

    private final FakeAudioOutput output = new FakeAudioOutput();

    @Test
    void afterTheSoundThreadThrowsThePlayerIsToldAndTheNextSoundPlays() throws Exception {
        output.broken = true;
        var told = new CompletableFuture<String>();
        try (var audio = new AudioPlayer(output, told::complete, Duration.ofMillis(5))) {
            audio.play(FlightSounds.WIN);
            assertThat(told.get()).startsWith("The sound stopped.");

            audio.playMusic(Theme.MEADOW);
            assertThat(output.blocks.take()).isNotEqualTo(new byte[4 * Mixer.BLOCK_FRAMES]);
            output.permits.release(1000);
        }
    }

    @Test
    void stoppingEndsTheSoundWithinABlockAndReleasesTheDevice() throws Exception {
        try (var audio = new AudioPlayer(output, problems::add, Duration.ofMillis(5))) {
            audio.playMusic(Theme.MEADOW);
            assertThat(output.blocks.take()).isNotEqualTo(new byte[4 * Mixer.BLOCK_FRAMES]);

            audio.play(FlightSounds.NECTAR, 3);
            audio.stop();
            output.permits.release(1000);
            output.releasedBy.get();

            assertThat(output.blocks).hasSize(1);
        }
    }

    @Test
    void whileMutedTheDeviceIsNeverUsedAndClosingEndsTheThread() throws Exception {
        try (var audio = new AudioPlayer(output, problems::add, Duration.ofMillis(5))) {
            audio.setMuted(true);
            audio.playMusic(Theme.MEADOW);
            audio.play(FlightSounds.WIN);
        }
        output.releasedBy.get().join();

        assertThat(output.blocks).isEmpty();
    }

    @Test
    void musicReturnsWheneverADeviceDoesAndItsAbsenceIsReportedOnce() throws Exception {
        output.missing = true;
        try (var audio = new AudioPlayer(output, problems::add, Duration.ofMillis(5))) {
            audio.playMusic(Theme.AUTUMN);
            for (int outage = 0; outage < 2; outage++) {
                output.failures.acquire(3);
                output.missing = false;
                assertThat(output.blocks.take()).isNotEqualTo(new byte[4 * Mixer.BLOCK_FRAMES]);

                output.failures.drainPermits();
                output.missing = true;
                output.permits.release();
            }
        }

        assertThat(problems).containsExactly("No sound device was found, so the game is silent until there is one.");
    }

    @Test
    void withNothingToPlayAMissingDeviceIsNotLookedFor() throws Exception {
        output.missing = true;
        try (var audio = new AudioPlayer(output, problems::add, Duration.ZERO)) {
            audio.play(FlightSounds.WIN);
            Thread soundThread = output.releasedBy.get();
            // Waiting with no time limit: only a command wakes it.
            while (soundThread.getState() != Thread.State.WAITING) {
                LockSupport.parkNanos(10_000_000);
            }
            assertThat(output.failures.availablePermits()).isOne();

            output.missing = false;
            audio.play(FlightSounds.LAUNCH);
            assertThat(output.blocks.take()).isNotEqualTo(new byte[4 * Mixer.BLOCK_FRAMES]);
            output.permits.release(1000);
        }
    }
}
