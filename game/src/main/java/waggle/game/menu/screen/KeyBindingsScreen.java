package waggle.game.menu.screen;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import waggle.game.input.GameAction;
import waggle.game.input.KeyBindings;
import waggle.game.input.KeyCodeBindings;
import waggle.game.player.SettingsController;
import waggle.game.system.DesktopPlatform;
import waggle.game.ui.GameButton;
import waggle.game.ui.Glyph;
import waggle.game.ui.Labels;
import waggle.game.ui.MenuCommand;
import waggle.game.ui.ScaledLayer;
import waggle.game.ui.UiTheme;
import waggle.levels.model.JsonRecord;

/** Rebinds keys: the player chooses a binding, then presses its new key. */
final class KeyBindingsScreen extends MenuScreen {
    private record BindingPosition(GameAction action, int index) {}

    private final SettingsController settings;
    private final Runnable back;
    private @Nullable BindingPosition pendingPosition;

    KeyBindingsScreen(MenuHost host, SettingsController settings, Runnable back) {
        super(host);
        this.settings = settings;
        this.back = back;
    }

    @Override
    protected void build(ScaledLayer layer) {
        var grid = new GridPane(14, 14);
        GameAction[] actions = GameAction.values();
        int rows = actions.length / 2;
        for (int i = 0; i < actions.length; i++) {
            GameAction action = actions[i];
            int column = i / rows * (KeyBindings.PER_ACTION + 1);
            int row = i % rows;
            var label = UiTheme.sized(Labels.of(action.label()), 160, 40);
            label.setAlignment(Pos.CENTER_RIGHT);
            grid.add(label, column, row);
            for (int index = 0; index < KeyBindings.PER_ACTION; index++) {
                grid.add(button(new BindingPosition(action, index)), column + 1 + index, row);
            }
        }
        String instructions = pendingPosition == null
                ? "Esc, F3 (debug view) and " + (DesktopPlatform.isMac() ? "Ctrl+Cmd+F" : "F11")
                        + " (full screen) stay as they are."
                : "Press the key for \"" + pendingPosition.action.label() + "\", or Esc to keep the old one.";
        GameButton reset = new GameButton(
                "default-keys", Glyph.RETRY, "Defaults", 180, () -> rebind(JsonRecord.defaults(KeyBindings.class)));
        addCentredCard(
                layer,
                UiTheme.card(
                        20,
                        Labels.of("Keys", "title"),
                        grid,
                        Labels.of(instructions, "small"),
                        UiTheme.row(16, backButton(), reset)));
    }

    private GameButton button(BindingPosition position) {
        List<KeyCode> keys = settings.bindings().of(position.action);
        String name = position.equals(pendingPosition)
                ? "Press a key"
                : position.index < keys.size() ? keys.get(position.index).getName() : "";
        int number = position.index + 1;
        String id = "key-" + position.action.id() + "-" + number;
        var button = new GameButton(id, name, 136, () -> {
            pendingPosition = position;
            rebuild();
        });
        button.setAccessibleText(position.action.label() + ", key " + number + ": " + (name.isEmpty() ? "none" : name));
        return button.styled("medium");
    }

    @Override
    protected boolean handleShortcut(KeyCode key) {
        BindingPosition position = pendingPosition;
        if (position == null) {
            return false;
        }
        KeyBindings keys = settings.current().keys();
        rebind(KeyCodeBindings.RESERVED.contains(key) ? keys : keys.bind(position.action, position.index, key.name()));
        return true;
    }

    /** While the screen waits for a key, a command from a device that has no keys cancels the change. */
    @Override
    public void navigate(MenuCommand command) {
        if (pendingPosition == null) {
            super.navigate(command);
        } else {
            pendingPosition = null;
            rebuild();
        }
    }

    private void rebind(KeyBindings keys) {
        pendingPosition = null;
        settings.set("keys", keys);
        rebuild();
    }

    @Override
    protected void back() {
        back.run();
    }
}
