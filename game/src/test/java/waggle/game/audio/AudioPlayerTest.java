package waggle.game.audio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import waggle.levels.model.Theme;

@Timeout(60)
class AudioPlayerTest {
    private final BlockingQueue<String> problems = new LinkedBlockingQueue<>();

    /** Takes blocks only as fast as the test does, as a device takes them only as fast as it plays. */
    private static final class FakeAudioOutput implements AudioOutput {
        final Semaphore room = new Semaphore(0);
        final BlockingQueue<byte[]> blocks = new LinkedBlockingQueue<>();
        final CompletableFuture<Thread> releasedBy = new CompletableFuture<>();
        boolean missing;

        @Override
        public void play(byte[] block) throws IOException {
            if (missing) {
                throw new IOException("No sound device was found");
            }
            blocks.add(block.clone());
            room.acquireUninterruptibly();
        }

        @Override
        public void release() {
            releasedBy.complete(Thread.currentThread());
        }
    }

    private final FakeAudioOutput speaker = new FakeAudioOutput();

    @Test
    void stoppingEndsTheSoundWithinABlockAndGivesTheDeviceBack() throws Exception {
        try (var audio = new AudioPlayer(speaker, problems::add)) {
            audio.playMusic(Theme.MEADOW);
            assertThat(speaker.blocks.take()).isNotEqualTo(new byte[4 * Mixer.BLOCK_FRAMES]);

            audio.playNectar(3);
            audio.stop();
            speaker.room.release(1000);
            speaker.releasedBy.get();

            assertThat(speaker.blocks).hasSize(1);
        }
    }

    @Test
    void whileMutedTheDeviceIsNeverUsedAndClosingEndsTheThread() throws Exception {
        try (var audio = new AudioPlayer(speaker, problems::add)) {
            audio.setMuted(true);
            audio.playMusic(Theme.MEADOW);
            audio.play(SoundEffect.WIN);
        }
        speaker.releasedBy.get().join();

        assertThat(speaker.blocks).isEmpty();
    }

    @Test
    void aMissingDeviceIsReportedOnce() throws Exception {
        speaker.missing = true;
        try (var audio = new AudioPlayer(speaker, problems::add)) {
            audio.play(SoundEffect.LAUNCH);
            audio.playMusic(Theme.AUTUMN);
            speaker.releasedBy.get().join();
            audio.play(SoundEffect.WIN);
        }

        assertThat(problems).containsExactly("No sound device was found, so the game is silent.");
    }
}
