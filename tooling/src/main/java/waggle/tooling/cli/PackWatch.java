package waggle.tooling.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import waggle.levels.concurrent.DaemonThreads;
import waggle.tooling.engine.Watch;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;

/**
 * Runs {@code pack --watch}. A packer is tied to one real folder, so a new packer is created when the path is a
 * symbolic link whose target changes.
 */
final class PackWatch {
    private static final long LINK_CHECK_MILLIS = 500;

    /** Makes a packer for the folder that the path leads to now. */
    @FunctionalInterface
    interface PackerFactory {
        Packer create() throws IOException;
    }

    private PackWatch() {}

    /** Returns the exit status: 0 when the thread is interrupted, and a failure if the watch has crashed. */
    static int run(Path folder, Packer first, PackerFactory packers, Duration debounce, Consumer<PackResult> onBuild)
            throws IOException, InterruptedException {
        for (Packer packer = first; ; packer = packers.create()) {
            Watch watch = packer.watch(debounce, onBuild);
            try {
                if (!awaitOtherFolder(folder, packer.root(), watch)) {
                    return Main.EXIT_FAILURE;
                }
            } catch (InterruptedException stopped) {
                return 0;
            } finally {
                watch.close();
                watch.await();
            }
        }
    }

    /**
     * Waits until the path leads to another folder. Returns false if the watch ends first, which means that it has
     * crashed.
     */
    private static boolean awaitOtherFolder(Path folder, Path watched, Watch watch) throws InterruptedException {
        Thread waiter = DaemonThreads.create("watch-end", () -> {
            try {
                watch.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        waiter.start();
        while (waiter.isAlive()) {
            waiter.join(LINK_CHECK_MILLIS);
            if (leadsElsewhere(folder.toAbsolutePath(), watched)) {
                return true;
            }
        }
        return false;
    }

    private static boolean leadsElsewhere(Path folder, Path watched) {
        try {
            return Files.isDirectory(folder) && !folder.toRealPath().equals(watched);
        } catch (IOException gone) {
            return false;
        }
    }
}
