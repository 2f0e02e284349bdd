package waggle.editor.action;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import waggle.editor.widget.ControlFactory;

/** Makes the menus and buttons that run actions. */
public final class ActionControls {
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private ActionControls() {}

    public static MenuBar menuBar(ActionRegistry actions) {
        Map<String, Menu> menus = new LinkedHashMap<>();
        for (ActionGroup group : actions.groups()) {
            Menu menu = menus.computeIfAbsent(group.menu(), name -> new Menu("_" + name));
            List<MenuItem> items =
                    group.actions().stream().map(ActionControls::item).toList();
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            if (group.submenu().isEmpty()) {
                menu.getItems().addAll(items);
            } else {
                menu.getItems().add(new Menu(group.submenu(), null, items.toArray(MenuItem[]::new)));
            }
        }
        return new MenuBar(menus.values().toArray(Menu[]::new));
    }

    public static MenuItem item(EditorAction action) {
        MenuItem item = action.isSwitch() ? switchItem(action) : new MenuItem(action.label(), icon(action));
        item.setOnAction(event -> {
            action.run();
            if (item instanceof CheckMenuItem check) {
                check.setSelected(action.on().get());
            }
        });
        item.disableProperty().bind(action.disabled());
        if (!action.shortcuts().isEmpty()) {
            item.setAccelerator(action.shortcuts().get(0).combination());
        }
        return item;
    }

    /** A flat button that shows only the icon, and names the action in its tooltip. */
    public static Button iconButton(EditorAction action) {
        Button button = button(action, "");
        button.getStyleClass().addAll(Styles.FLAT, "icon-only");
        return button;
    }

    public static Button button(EditorAction action, String text) {
        Button button = new Button(text, icon(action));
        String keys = action.shortcutText();
        ControlFactory.tip(button, keys.isEmpty() ? action.label() : action.label() + "  (" + keys + ")");
        button.setAccessibleText(action.label());
        // The board keeps the focus, so that Space and the arrows go on working after a click.
        button.setFocusTraversable(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        button.disableProperty().bind(action.disabled());
        button.pseudoClassStateChanged(ON, action.on().get());
        action.on().addListener((value, was, now) -> button.pseudoClassStateChanged(ON, now));
        return button;
    }

    public static @Nullable Node icon(EditorAction action) {
        Ikon icon = action.icon();
        return icon == null ? null : ControlFactory.icon(icon);
    }

    private static MenuItem switchItem(EditorAction action) {
        CheckMenuItem item = new CheckMenuItem(action.label());
        item.setSelected(action.on().get());
        action.on().addListener((value, was, now) -> item.setSelected(now));
        return item;
    }
}
