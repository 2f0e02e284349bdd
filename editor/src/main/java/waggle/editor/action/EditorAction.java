package waggle.editor.action;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** One thing the user can ask for. Menus, buttons, shortcuts and the command palette all come from it. */
public final class EditorAction {
    private final String label;
    private final Runnable body;
    private final Runnable prepare;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private final BooleanProperty on = new SimpleBooleanProperty();
    private BooleanSupplier possible = () -> true;
    private @Nullable BooleanSupplier state;
    private List<Shortcut> shortcuts = List.of();
    private @Nullable Ikon icon;
    private boolean boardOnly;

    EditorAction(String label, Runnable prepare, Runnable body) {
        this.label = label;
        this.prepare = prepare;
        this.body = body;
    }

    public EditorAction icon(Ikon shown) {
        icon = shown;
        return this;
    }

    /** The first shortcut is the one that is shown. */
    public EditorAction keys(Shortcut... keys) {
        shortcuts = List.of(keys);
        return this;
    }

    public EditorAction when(BooleanSupplier condition) {
        possible = condition;
        return this;
    }

    /** Makes this a switch, which shows whether it is on. */
    public EditorAction showing(BooleanSupplier isOn) {
        state = isOn;
        return this;
    }

    /** Its keys work only while the board has the focus, since lists and sliders use them too. */
    public EditorAction onBoardOnly() {
        boardOnly = true;
        return this;
    }

    public void run() {
        prepare.run();
        if (possible.getAsBoolean()) {
            body.run();
        }
    }

    public String label() {
        return label;
    }

    /** The shortcut as this platform writes it, or nothing. */
    public String shortcutText() {
        return shortcuts.isEmpty() ? "" : shortcuts.get(0).combination().getDisplayText();
    }

    public List<Shortcut> shortcuts() {
        return shortcuts;
    }

    @Nullable
    Ikon icon() {
        return icon;
    }

    boolean isPossible() {
        return possible.getAsBoolean();
    }

    boolean isSwitch() {
        return state != null;
    }

    boolean isBoardOnly() {
        return boardOnly;
    }

    ObservableBooleanValue disabled() {
        return disabled;
    }

    ObservableBooleanValue on() {
        return on;
    }

    void refresh() {
        disabled.set(!isPossible());
        on.set(state != null && state.getAsBoolean());
    }
}
