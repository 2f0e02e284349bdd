package waggle.game.gamepad;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import waggle.levels.concurrent.DaemonThreads;

/** The thread that loads SDL and reads the pads. It ends at once if SDL cannot be loaded. */
final class GamepadPoller {
    private static final Duration WITH_A_PAD = Duration.ofMillis(8);
    private static final Duration WITH_NO_PAD = Duration.ofMillis(500);

    private final Thread thread;
    private final Consumer<List<GamepadState>> onChange;
    private volatile boolean active;
    private volatile boolean reportDue;

    /** {@code onChange} is called on the poller's thread, with all the pads, whenever one of them has changed. */
    GamepadPoller(Path nativesFolder, Consumer<List<GamepadState>> onChange) {
        this.onChange = onChange;
        thread = DaemonThreads.create(
                "waggle-gamepads", () -> SdlGamepads.open(nativesFolder).ifPresent(this::pollForever));
    }

    void start() {
        thread.start();
    }

    /** The thread sleeps unless it is active. When it wakes, it reports the pads even if they have not changed. */
    void setActive(boolean now) {
        reportDue = true;
        active = now;
        LockSupport.unpark(thread);
    }

    private void pollForever(SdlGamepads sdl) {
        List<GamepadState> reported = List.of();
        while (true) {
            while (!active) {
                LockSupport.park();
            }
            List<GamepadState> pads = sdl.poll();
            if (reportDue || !pads.equals(reported)) {
                reportDue = false;
                reported = pads;
                onChange.accept(pads);
            }
            LockSupport.parkNanos((pads.isEmpty() ? WITH_NO_PAD : WITH_A_PAD).toNanos());
        }
    }
}
