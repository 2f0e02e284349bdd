package waggle.game.input.gamepad;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLVideo;
import org.lwjgl.system.Platform;

/**
 * Keeps the screen saver from starting, because operating systems do not count gamepad input as activity. Use it only
 * on SDL's thread. It does nothing on a system that offers no way to do this.
 */
final class ScreenSaverInhibitor {
    private boolean inhibited;
    private @Nullable Process caffeinate;

    void setInhibited(boolean wanted) {
        if (wanted == inhibited) {
            return;
        }
        inhibited = wanted;
        if (Platform.get() == Platform.MACOSX) {
            // On macOS, SDL can start its video subsystem only on the main thread, which JavaFX occupies.
            runCaffeinate(wanted);
        } else if (wanted) {
            // Without this list, SDL may try drivers that take over the whole screen.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_VIDEO_DRIVER, "windows,x11");
            if (SDLInit.SDL_InitSubSystem(SDLInit.SDL_INIT_VIDEO)) {
                SDLVideo.SDL_DisableScreenSaver();
            }
        } else {
            // This lets the screen saver start again, and closes a connection whose events nobody would read.
            SDLInit.SDL_QuitSubSystem(SDLInit.SDL_INIT_VIDEO);
        }
    }

    private void runCaffeinate(boolean wanted) {
        if (wanted) {
            try {
                String game = Long.toString(ProcessHandle.current().pid());
                caffeinate = new ProcessBuilder("/usr/bin/caffeinate", "-d", "-w", game).start();
            } catch (IOException unavailable) {
                caffeinate = null;
            }
        } else if (caffeinate != null) {
            caffeinate.destroy();
        }
    }
}
