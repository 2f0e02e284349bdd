package waggle.game.input.gamepad;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDLGamepad;
import org.lwjgl.sdl.SDLHints;
import org.lwjgl.sdl.SDLInit;
import org.lwjgl.sdl.SDLLog;
import org.lwjgl.sdl.SDLStdinc;
import org.lwjgl.system.Configuration;

/** Reads the pads through SDL. Use it only on the thread that opened it. */
final class SdlGamepads {
    private static final Map<Integer, GamepadButton> BY_POSITION = Map.of(
            SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_UP, GamepadButton.UP,
            SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_DOWN, GamepadButton.DOWN,
            SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_LEFT, GamepadButton.LEFT,
            SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_RIGHT, GamepadButton.RIGHT,
            SDLGamepad.SDL_GAMEPAD_BUTTON_LEFT_SHOULDER, GamepadButton.LEFT_SHOULDER,
            SDLGamepad.SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER, GamepadButton.RIGHT_SHOULDER,
            SDLGamepad.SDL_GAMEPAD_BUTTON_START, GamepadButton.START);

    /** The open pads' handles, by id. */
    private final Map<Integer, Long> handles = new TreeMap<>();

    private SdlGamepads() {}

    /**
     * Unpacks the native libraries into a folder and starts SDL. If that fails, it prints nothing and returns empty.
     */
    static Optional<SdlGamepads> open(Path nativesFolder) {
        try {
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
            // The default is a folder with a fixed name in /tmp, which another user could have made.
            Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(nativesFolder.toString());
            SDLLog.SDL_SetLogPriorities(SDLLog.SDL_LOG_PRIORITY_CRITICAL);
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_NO_SIGNAL_HANDLERS, "1");
            // The window is not SDL's, so SDL knows nothing of its focus and gets none of its messages.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_JOYSTICK_THREAD, "1");
            // Enhanced reports hide a Bluetooth pad from some other programs until it is switched off. With "auto",
            // only Joy-Cons get them, as they do by default. Without them, a Joy-Con's stick has only eight directions.
            SDLHints.SDL_SetHint(SDLHints.SDL_HINT_JOYSTICK_ENHANCED_REPORTS, "auto");
            return SDLInit.SDL_Init(SDLInit.SDL_INIT_GAMEPAD) ? Optional.of(new SdlGamepads()) : Optional.empty();
        } catch (LinkageError | RuntimeException unavailable) {
            return Optional.empty();
        }
    }

    /** The pads that are plugged in now. */
    List<GamepadState> poll() {
        SDLEvents.SDL_PumpEvents();
        SDLEvents.SDL_FlushEvents(SDLEvents.SDL_EVENT_FIRST, SDLEvents.SDL_EVENT_LAST);
        closeUnplugged();
        openPluggedIn();
        List<GamepadState> pads = new ArrayList<>();
        handles.forEach((id, handle) -> pads.add(read(id, handle)));
        return pads;
    }

    private void closeUnplugged() {
        for (var each = handles.values().iterator(); each.hasNext(); ) {
            long handle = each.next();
            if (!SDLGamepad.SDL_GamepadConnected(handle)) {
                SDLGamepad.SDL_CloseGamepad(handle);
                each.remove();
            }
        }
    }

    private void openPluggedIn() {
        IntBuffer ids = SDLGamepad.SDL_GetGamepads();
        if (ids == null) {
            return;
        }
        for (int i = 0; i < ids.limit(); i++) {
            handles.computeIfAbsent(ids.get(i), id -> {
                long handle = SDLGamepad.SDL_OpenGamepad(id);
                return handle == 0 ? null : handle;
            });
        }
        SDLStdinc.SDL_free(ids);
    }

    private static GamepadState read(int id, long handle) {
        Set<GamepadButton> buttons = EnumSet.noneOf(GamepadButton.class);
        BY_POSITION.forEach((position, button) -> {
            if (SDLGamepad.SDL_GetGamepadButton(handle, position)) {
                buttons.add(button);
            }
        });
        for (int face = SDLGamepad.SDL_GAMEPAD_BUTTON_SOUTH; face <= SDLGamepad.SDL_GAMEPAD_BUTTON_NORTH; face++) {
            if (SDLGamepad.SDL_GetGamepadButton(handle, face)) {
                buttons.add(labelled(SDLGamepad.SDL_GetGamepadButtonLabel(handle, face)));
            }
        }
        return new GamepadState(
                id,
                family(handle),
                buttons,
                axis(handle, SDLGamepad.SDL_GAMEPAD_AXIS_LEFTX),
                axis(handle, SDLGamepad.SDL_GAMEPAD_AXIS_LEFTY));
    }

    private static GamepadButton labelled(int label) {
        return switch (label) {
            case SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_B, SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_CIRCLE -> GamepadButton.B;
            case SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_X, SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_SQUARE -> GamepadButton.X;
            case SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_Y, SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_TRIANGLE -> GamepadButton.Y;
            default -> GamepadButton.A;
        };
    }

    private static GamepadFamily family(long handle) {
        return switch (SDLGamepad.SDL_GetGamepadButtonLabel(handle, SDLGamepad.SDL_GAMEPAD_BUTTON_SOUTH)) {
            case SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_CROSS -> GamepadFamily.PLAYSTATION;
            case SDLGamepad.SDL_GAMEPAD_BUTTON_LABEL_B -> GamepadFamily.NINTENDO;
            default -> GamepadFamily.XBOX;
        };
    }

    private static double axis(long handle, int axis) {
        return SDLGamepad.SDL_GetGamepadAxis(handle, axis) / -(double) Short.MIN_VALUE;
    }
}
