package waggle.game.sound;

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
class SoundsTest {
    private final BlockingQueue<String> problems = new LinkedBlockingQueue<>();

    /** Takes blocks only as fast as the test does, as a device takes them only as fast as it plays. */
    private static final class FakeSpeaker implements Speaker {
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

    private final FakeSpeaker speaker = new FakeSpeaker();

    @Test
    void stoppingEndsTheSoundWithinABlockAndGivesTheDeviceBack() throws Exception {
        try (var sounds = new Sounds(speaker, problems::add)) {
            sounds.playMusic(Theme.MEADOW);
            assertThat(speaker.blocks.take()).isNotEqualTo(new byte[4 * Mixer.BLOCK_FRAMES]);

            sounds.playNectar(3);
            sounds.stop();
            speaker.room.release(1000);
            speaker.releasedBy.get();

            assertThat(speaker.blocks).hasSize(1);
        }
    }

    @Test
    void whileMutedTheDeviceIsNeverUsedAndClosingEndsTheThread() throws Exception {
        try (var sounds = new Sounds(speaker, problems::add)) {
            sounds.setMuted(true);
            sounds.playMusic(Theme.MEADOW);
            sounds.play(Sound.WIN);
        }
        speaker.releasedBy.get().join();

        assertThat(speaker.blocks).isEmpty();
    }

    @Test
    void aMissingDeviceIsReportedOnce() throws Exception {
        speaker.missing = true;
        try (var sounds = new Sounds(speaker, problems::add)) {
            sounds.play(Sound.LAUNCH);
            sounds.playMusic(Theme.AUTUMN);
            speaker.releasedBy.get().join();
            sounds.play(Sound.WIN);
        }

        assertThat(problems).containsExactly("No sound device was found, so the game is silent.");
    }
}
