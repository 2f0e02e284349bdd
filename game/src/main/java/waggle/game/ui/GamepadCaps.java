package waggle.game.ui;

import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import waggle.game.input.GameAction;
import waggle.game.input.GamepadBindings;
import waggle.game.input.gamepad.GamepadButton;
import waggle.game.input.gamepad.GamepadFamily;

/** Names and pictures of a pad's buttons, as they are printed on it. */
public final class GamepadCaps {
    private GamepadCaps() {}

    public static String name(GamepadFamily family, GamepadButton button) {
        return switch (button) {
            case UP -> "Up";
            case DOWN -> "Down";
            case LEFT -> "Left";
            case RIGHT -> "Right";
            case A -> choose(family, "A", "Cross", "A");
            case B -> choose(family, "B", "Circle", "B");
            case X -> choose(family, "X", "Square", "X");
            case Y -> choose(family, "Y", "Triangle", "Y");
            case LEFT_SHOULDER -> choose(family, "LB", "L1", "L");
            case RIGHT_SHOULDER -> choose(family, "RB", "R1", "R");
            case START -> choose(family, "Start", "Options", "+");
        };
    }

    private static String choose(GamepadFamily family, String xbox, String playStation, String nintendo) {
        return switch (family) {
            case XBOX -> xbox;
            case PLAYSTATION -> playStation;
            case NINTENDO -> nintendo;
        };
    }

    /** A picture of an action's button. The action must have a button. */
    public static Node of(GamepadFamily family, GameAction action) {
        return of(family, GamepadBindings.buttonOf(action).orElseThrow());
    }

    public static Node of(GamepadFamily family, GamepadButton button) {
        String name = name(family, button);
        if (family != GamepadFamily.PLAYSTATION) {
            return cap(name);
        }
        return switch (button) {
            case A -> cap(name, Glyph.CROSS, 18);
            case B -> cap(name, Glyph.CIRCLE, 18);
            case X -> cap(name, Glyph.SQUARE, 18);
            case Y -> cap(name, Glyph.TRIANGLE, 18);
            default -> cap(name);
        };
    }

    public static Node stick() {
        return cap("Left stick", Glyph.STICK, 20);
    }

    public static Node directionPad() {
        return cap("Directional pad", Glyph.DIRECTION_PAD, 20);
    }

    private static Label cap(String name) {
        return Labels.of(name, "gamepad-cap");
    }

    /** Screen readers say the name. */
    private static Node cap(String name, Glyph glyph, double size) {
        Label cap = UiTheme.styled(cap(name), "symbol");
        cap.setGraphic(glyph.draw(size, UiTheme.CREAM));
        cap.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return cap;
    }
}
