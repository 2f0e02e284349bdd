package waggle.editor.action;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/** A user command. Menu items, buttons, shortcuts and the command palette are all built from it. */
public final class EditorAction {
    private final String id;
    private final String label;
    private final Runnable body;
    private final Runnable beforeRun;
    private final BooleanProperty disabled = new SimpleBooleanProperty();
    private final BooleanProperty checked = new SimpleBooleanProperty();
    private BooleanSupplier enabledCondition = () -> true;
    private @Nullable BooleanSupplier checkedCondition;
    private List<Shortcut> shortcuts = List.of();
    private @Nullable Ikon icon;
    private boolean canvasOnly;

    EditorAction(String id, String label, Runnable beforeRun, Runnable body) {
        this.id = id;
        this.label = label;
        this.beforeRun = beforeRun;
        this.body = body;
    }

    public EditorAction icon(Ikon shown) {
        icon = shown;
        return this;
    }

    /** The first shortcut is the one that is shown. */
    public EditorAction shortcuts(Shortcut... keys) {
        shortcuts = List.of(keys);
        return this;
    }

    public EditorAction enabledWhen(BooleanSupplier condition) {
        enabledCondition = condition;
        return this;
    }

    /** Adds a second condition that must also hold for the action to be enabled. */
    public EditorAction alsoEnabledWhen(BooleanSupplier condition) {
        BooleanSupplier own = enabledCondition;
        return enabledWhen(() -> condition.getAsBoolean() && own.getAsBoolean());
    }

    /** Makes this a checkable action. */
    public EditorAction checkedWhen(BooleanSupplier isOn) {
        checkedCondition = isOn;
        return this;
    }

    /** Makes the shortcuts work only while the canvas has the focus, because lists and sliders use the same keys. */
    public EditorAction canvasOnly() {
        canvasOnly = true;
        return this;
    }

    public void run() {
        beforeRun.run();
        if (enabledCondition.getAsBoolean()) {
            body.run();
        }
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** The shortcut in this platform's notation, or an empty string. */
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

    boolean isEnabled() {
        return enabledCondition.getAsBoolean();
    }

    boolean isCheckable() {
        return checkedCondition != null;
    }

    boolean isCanvasOnly() {
        return canvasOnly;
    }

    ObservableBooleanValue disabled() {
        return disabled;
    }

    ObservableBooleanValue checked() {
        return checked;
    }

    void refresh() {
        disabled.set(!isEnabled());
        checked.set(checkedCondition != null && checkedCondition.getAsBoolean());
    }
}
