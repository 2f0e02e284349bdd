package waggle.game.input.gamepad;

import static org.assertj.core.api.Assertions.assertThat;

import org.lwjgl.sdl.SDLGamepad;
import org.lwjgl.sdl.SDLJoystick;
import org.lwjgl.sdl.SDL_VirtualJoystickDesc;
import org.lwjgl.system.MemoryStack;

/** A pad made with SDL's virtual joystick, which the game reads like any other. SDL must be running. */
public final class VirtualGamepadFixture {
    private final GamepadFamily family;
    private final int id;
    private final long handle;

    /** Plugs in a pad with the USB ids of one of this family. */
    public VirtualGamepadFixture(GamepadFamily family) {
        this.family = family;
        int usbIds =
                switch (family) {
                    case XBOX -> 0x045e_02ea;
                    case PLAYSTATION -> 0x054c_0ce6;
                    case NINTENDO -> 0x057e_2009;
                };
        try (MemoryStack stack = MemoryStack.stackPush()) {
            id = SDLJoystick.SDL_AttachVirtualJoystick(SDL_VirtualJoystickDesc.calloc(stack)
                    .version(SDL_VirtualJoystickDesc.SIZEOF)
                    .type((short) SDLJoystick.SDL_JOYSTICK_TYPE_GAMEPAD)
                    .vendor_id((short) (usbIds >> 16))
                    .product_id((short) usbIds)
                    .naxes((short) SDLGamepad.SDL_GAMEPAD_AXIS_COUNT)
                    .nbuttons((short) (SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_RIGHT + 1))
                    .name(stack.UTF8("Test pad")));
        }
        handle = SDLJoystick.SDL_OpenJoystick(id);
        assertThat(handle).isNotZero();
    }

    public void set(GamepadButton button, boolean down) {
        boolean swapped = family == GamepadFamily.NINTENDO;
        int position =
                switch (button) {
                    case UP -> SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_UP;
                    case DOWN -> SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_DOWN;
                    case LEFT -> SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_LEFT;
                    case RIGHT -> SDLGamepad.SDL_GAMEPAD_BUTTON_DPAD_RIGHT;
                    case A -> swapped ? SDLGamepad.SDL_GAMEPAD_BUTTON_EAST : SDLGamepad.SDL_GAMEPAD_BUTTON_SOUTH;
                    case B -> swapped ? SDLGamepad.SDL_GAMEPAD_BUTTON_SOUTH : SDLGamepad.SDL_GAMEPAD_BUTTON_EAST;
                    case X -> swapped ? SDLGamepad.SDL_GAMEPAD_BUTTON_NORTH : SDLGamepad.SDL_GAMEPAD_BUTTON_WEST;
                    case Y -> swapped ? SDLGamepad.SDL_GAMEPAD_BUTTON_WEST : SDLGamepad.SDL_GAMEPAD_BUTTON_NORTH;
                    case LEFT_SHOULDER -> SDLGamepad.SDL_GAMEPAD_BUTTON_LEFT_SHOULDER;
                    case RIGHT_SHOULDER -> SDLGamepad.SDL_GAMEPAD_BUTTON_RIGHT_SHOULDER;
                    case START -> SDLGamepad.SDL_GAMEPAD_BUTTON_START;
                };
        assertThat(SDLJoystick.SDL_SetJoystickVirtualButton(handle, position, down))
                .isTrue();
    }

    public void tilt(double x, double y) {
        // Both axes in one update, as a real pad reports them.
        SDLJoystick.SDL_LockJoysticks();
        SDLJoystick.SDL_SetJoystickVirtualAxis(
                handle, SDLGamepad.SDL_GAMEPAD_AXIS_LEFTX, (short) (x * Short.MAX_VALUE));
        SDLJoystick.SDL_SetJoystickVirtualAxis(
                handle, SDLGamepad.SDL_GAMEPAD_AXIS_LEFTY, (short) (y * Short.MAX_VALUE));
        SDLJoystick.SDL_UnlockJoysticks();
    }

    public void unplug() {
        if (SDLJoystick.SDL_DetachVirtualJoystick(id)) {
            SDLJoystick.SDL_CloseJoystick(handle);
        }
    }
}
