package waggle.game.input.gamepad;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;

/** The thread that loads SDL and reads the pads. It ends at once if SDL cannot be loaded. */
final class GamepadPoller {
    private static final Duration WITH_A_PAD = Duration.ofMillis(8);
    private static final Duration WITH_NO_PAD = Duration.ofMillis(500);

    /** How long the screen saver is held off after a pad was last used. */
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(5);

    /** SDL must be polled on the thread that loaded it, so a retry uses the same thread. */
    private final BackgroundJobs jobs = BackgroundJobs.onThreads(1, "waggle-gamepads", Runnable::run);

    private final ScreenSaverInhibitor screenSaver = new ScreenSaverInhibitor();
    private final Path nativesFolder;
    private final Consumer<JobFailure> onFailure;
    private volatile @Nullable Thread thread;
    private @Nullable SdlGamepads opened;
    private final Consumer<List<GamepadState>> onChange;
    private volatile boolean active;
    private volatile boolean reportDue;

    /** {@code onChange} is called on the poller's thread, with all the pads, whenever one of them has changed. */
    GamepadPoller(Path nativesFolder, Consumer<List<GamepadState>> onChange, Consumer<JobFailure> onFailure) {
        this.nativesFolder = nativesFolder;
        this.onChange = onChange;
        this.onFailure = onFailure;
    }

    void start() {
        jobs.run(this::openAndPoll, this::recover);
    }

    /** Releases every button, and tries again when the window next gets the focus. */
    private void recover(JobFailure failure) {
        active = false;
        onChange.accept(List.of());
        onFailure.accept(failure);
        jobs.run(
                () -> {
                    awaitActive();
                    openAndPoll();
                },
                this::recover);
    }

    private void openAndPoll() {
        thread = Thread.currentThread();
        if (opened == null) {
            opened = SdlGamepads.open(nativesFolder).orElse(null);
        }
        if (opened != null) {
            pollForever(opened);
        }
    }

    private void awaitActive() {
        while (!active) {
            screenSaver.setInhibited(false);
            LockSupport.park();
        }
    }

    /** The thread sleeps unless it is active. When it wakes, it reports the pads even if they have not changed. */
    void setActive(boolean now) {
        reportDue = true;
        active = now;
        LockSupport.unpark(thread);
    }

    private void pollForever(SdlGamepads sdl) {
        List<GamepadState> reported = List.of();
        long lastUse = System.nanoTime() - IDLE_LIMIT.toNanos();
        while (true) {
            awaitActive();
            List<GamepadState> pads = sdl.poll();
            if (!pads.equals(reported) && pads.stream().anyMatch(GamepadState::isTouched)) {
                lastUse = System.nanoTime();
            }
            if (reportDue || !pads.equals(reported)) {
                reportDue = false;
                reported = pads;
                onChange.accept(pads);
            }
            screenSaver.setInhibited(!pads.isEmpty() && System.nanoTime() - lastUse < IDLE_LIMIT.toNanos());
            LockSupport.parkNanos((pads.isEmpty() ? WITH_NO_PAD : WITH_A_PAD).toNanos());
        }
    }
}
