package waggle.game.screens;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import waggle.game.control.Bindings;
import waggle.game.saved.Action;
import waggle.game.saved.Keys;
import waggle.game.session.Services;
import waggle.game.ui.Button;
import waggle.game.ui.Glyph;
import waggle.game.ui.Look;
import waggle.game.ui.Sheet;
import waggle.levels.model.Part;

/** Rebinds keys: choose a place, then press the key for it. */
final class KeysScreen extends Screen {
    private record Place(Action action, int index) {}

    private final Runnable back;
    private @Nullable Place waiting;

    KeysScreen(Services services, Runnable back) {
        super(services);
        this.back = back;
    }

    @Override
    protected void build(Sheet sheet) {
        var grid = new GridPane(14, 14);
        Action[] actions = Action.values();
        int rows = actions.length / 2;
        for (int i = 0; i < actions.length; i++) {
            Action action = actions[i];
            int column = i / rows * (Keys.PER_ACTION + 1);
            int row = i % rows;
            var label = Look.sized(new StackPane(Look.text(action.label(), 21)), 160, 40);
            label.setAlignment(Pos.CENTER_RIGHT);
            grid.add(label, column, row);
            for (int index = 0; index < Keys.PER_ACTION; index++) {
                grid.add(button(new Place(action, index)), column + 1 + index, row);
            }
        }
        String advice = waiting == null
                ? "Esc, F3 (debug view) and F11 (full screen) stay as they are."
                : "Press the key for \"" + waiting.action.label() + "\", or Esc to keep the old one.";
        Button reset = new Button(Glyph.RETRY, "Defaults", 180, () -> rebind(Part.defaults(Keys.class)));
        centre(
                sheet,
                Look.card(
                        20, Look.heading("Keys", 38), grid, Look.text(advice, 18), Look.row(16, backButton(), reset)));
    }

    private Button button(Place place) {
        List<KeyCode> keys = services.bindings().of(place.action);
        String name = place.equals(waiting)
                ? "Press a key"
                : place.index < keys.size() ? keys.get(place.index).getName() : "";
        String id = place.action.label() + " " + (place.index + 1);
        return new Button(id, Look.fit(Look.text(name, 19), 116), 136, () -> {
            waiting = place;
            rebuild();
        });
    }

    @Override
    protected boolean shortcut(KeyCode key) {
        Place place = waiting;
        if (place == null) {
            return false;
        }
        Keys keys = services.settings().keys();
        rebind(Bindings.RESERVED.contains(key) ? keys : keys.bind(place.action, place.index, key.name()));
        return true;
    }

    private void rebind(Keys keys) {
        waiting = null;
        services.set("keys", keys);
        rebuild();
    }

    @Override
    protected void back() {
        back.run();
    }
}
