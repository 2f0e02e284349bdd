package waggle.game.system;

import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import waggle.game.system.job.BackgroundJobs;
import waggle.game.system.job.JobFailure;
import waggle.tooling.version.AppVersion;

/** Starts the JavaFX toolkit for the game or the editor. Starting it again does nothing. */
public final class JavaFx {
    static final String NO_DISPLAY =
            "There is no display to open a window on; 'waggle play --screenshot game.png' draws the game without one.";
    private static final String NO_GTK =
            "A window needs GTK 3: install the package libgtk-3-0 (Debian, Ubuntu) or gtk3 (Fedora, Arch).";

    /**
     * JavaFX warns whenever it is on the class path. This is a field because an unreferenced logger loses its level.
     */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    /** A start that is in progress. */
    @FunctionalInterface
    public interface PendingStart {
        void await() throws NoWindowException;
    }

    private JavaFx() {}

    /** Starts the toolkit on the user's display. It keeps running when the last window closes. */
    public static void start() throws NoWindowException {
        checkPlatform();
        try {
            startToolkit();
        } catch (RuntimeException | LinkageError failure) {
            throw new NoWindowException(explain(failure));
        }
    }

    /** Refuses a JavaFX for another system or processor, which would otherwise fail with stack traces. */
    public static void checkPlatform() throws NoWindowException {
        // There is no code source where JavaFX is part of the JDK.
        CodeSource source = Platform.class.getProtectionDomain().getCodeSource();
        String jar = source == null ? "" : String.valueOf(source.getLocation());
        Optional<String> mismatch = DesktopPlatform.mismatch(
                jar, System.getProperty("os.name", ""), System.getProperty("os.arch", ""), AppVersion.number());
        if (mismatch.isPresent()) {
            throw new NoWindowException(mismatch.get());
        }
    }

    /** Does {@link #start} on another thread, and then runs {@code first} on the JavaFX thread. */
    public static PendingStart startInBackground(Runnable first) {
        configure();
        var failure = new CompletableFuture<JobFailure>();
        var started = BackgroundJobs.onNewThreads("waggle-start", Runnable::run)
                .supply(
                        () -> {
                            start();
                            Platform.runLater(first);
                            return true;
                        },
                        failure::complete);
        return () -> {
            if (started.join().isEmpty()) {
                throw failure.join().cause() instanceof NoWindowException noWindow
                        ? noWindow
                        : new NoWindowException(failure.join().message("A window cannot be opened."));
            }
        };
    }

    /** Starts the toolkit so that it draws into memory and needs no display. */
    public static void startHeadless() {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        startToolkit();
    }

    private static void configure() {
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        // The art is drawn with Java 2D, which must not start a second window system.
        System.setProperty("java.awt.headless", "true");
        // The maximum is a limit, not an allocation. JavaFX draws a canvas at the screen's scale rounded up, so at 4K
        // and 125% the editor's three canvases nearly fill the default of 512 MB. The target, above which unused
        // textures are freed, is set too, because it would otherwise grow with the limit.
        System.getProperties().putIfAbsent("prism.maxvram", "2g");
        System.getProperties().putIfAbsent("prism.targetvram", "64m");
    }

    private static void startToolkit() {
        configure();
        Platform.setImplicitExit(false);
        try {
            Platform.startup(() -> {
                if (DesktopPlatform.isMac()) {
                    OpenFileEvents.install(ProcessHandle.current()
                            .info()
                            .arguments()
                            .map(List::of)
                            .orElse(List.of()));
                }
            });
        } catch (IllegalStateException alreadyRunning) {
            // This throws if the toolkit is not running but has already ended.
            Platform.runLater(() -> {});
        }
    }

    // JavaFX tells a missing display from a missing GTK only in its messages, which it never translates.
    static String explain(Throwable failure) {
        Throwable root = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT);
            if (message.contains("display")) {
                return NO_DISPLAY;
            }
            if (message.contains("gtk") || message.contains("libx") || message.contains("libglass")) {
                return NO_GTK;
            }
            root = cause;
        }
        return "A window cannot be opened: "
                + root.toString().lines().findFirst().orElse("");
    }
}
