package waggle.game.system;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Receives the files that macOS asks the program to open, after a double-click or a drop on its Dock icon. JavaFX has
 * no public API for these events, and AWT's API needs AWT's window system. Use it on the JavaFX thread.
 */
public final class OpenFileEvents {
    private static final List<Path> PENDING = new ArrayList<>();
    private static Consumer<Path> opener = PENDING::add;

    private OpenFileEvents() {}

    /** Sends the files that came while the program was starting, and all later ones, to {@code newOpener}. */
    public static void openWith(Consumer<Path> newOpener) {
        opener = newOpener;
        List<Path> files = List.copyOf(PENDING);
        PENDING.clear();
        files.forEach(newOpener);
    }

    /** macOS also reports a process's {@code arguments} as files to open, so those are left out. */
    static void install(List<String> arguments) {
        opener = PENDING::add;
        Application application = Application.GetApplication();
        Application.EventHandler toolkit = application.getEventHandler();
        List<Path> ignored = arguments.stream().map(OpenFileEvents::absolute).toList();
        application.setEventHandler(new Application.EventHandler() {
            @Override
            public void handleOpenFilesAction(Application app, long time, String[] files) {
                for (String file : files) {
                    if (!ignored.contains(absolute(file))) {
                        opener.accept(Path.of(file));
                    }
                }
            }

            // These are the two events that JavaFX handles itself.
            @Override
            public void handleQuitAction(Application app, long time) {
                toolkit.handleQuitAction(app, time);
            }

            @Override
            public boolean handleThemeChanged(String themeName) {
                return toolkit.handleThemeChanged(themeName);
            }
        });
    }

    private static Path absolute(String file) {
        return Path.of(file).toAbsolutePath().normalize();
    }
}
