package waggle.editor.action;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import waggle.editor.widget.ControlFactory;

/** Makes the menus and buttons that run actions. */
public final class ActionControls {

    private ActionControls() {}

    public static MenuBar menuBar(ActionRegistry actions) {
        Map<EditorMenu, Menu> menus = new LinkedHashMap<>();
        for (ActionGroup group : actions.groups()) {
            Menu menu = menus.computeIfAbsent(group.menu(), key -> menu(key.id(), "_" + key.label()));
            List<MenuItem> items =
                    group.actions().stream().map(ActionControls::item).toList();
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            Menu parent = menu;
            if (group.submenu().isPresent()) {
                parent = menu(group.submenu().get().id(), group.submenu().get().label());
                menu.getItems().add(parent);
            }
            parent.getItems().addAll(items);
        }
        MenuBar bar = new MenuBar(menus.values().toArray(Menu[]::new));
        bar.setId("menu-bar");
        // JavaFX treats a menu as active once the pointer has passed over it, and would consume the next Esc.
        bar.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, enter -> {
            if (enter.getTarget() instanceof MenuButton
                    && bar.getMenus().stream().noneMatch(Menu::isShowing)) {
                enter.consume();
            }
        });
        return bar;
    }

    public static MenuItem item(EditorAction action) {
        MenuItem item = action.isCheckable() ? checkItem(action) : new MenuItem(action.label(), icon(action));
        item.setId(action.id());
        item.setOnAction(event -> {
            action.run();
            if (item instanceof CheckMenuItem check) {
                check.setSelected(action.checked().get());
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
        button.setId(action.id());
        String keys = action.shortcutText();
        ControlFactory.withTooltip(button, keys.isEmpty() ? action.label() : action.label() + "  (" + keys + ")");
        button.setAccessibleText(action.label());
        // The board keeps the focus, so that Space and the arrows go on working after a click.
        button.setFocusTraversable(false);
        button.setMinWidth(Button.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        button.disableProperty().bind(action.disabled());
        ControlFactory.setOn(button, action.checked().get());
        action.checked().addListener((value, was, now) -> ControlFactory.setOn(button, now));
        return button;
    }

    public static @Nullable Node icon(EditorAction action) {
        Ikon icon = action.icon();
        return icon == null ? null : ControlFactory.icon(icon);
    }

    private static Menu menu(String id, String label) {
        Menu menu = new Menu(label);
        menu.setId(id);
        return menu;
    }

    private static MenuItem checkItem(EditorAction action) {
        CheckMenuItem item = new CheckMenuItem(action.label());
        item.setSelected(action.checked().get());
        action.checked().addListener((value, was, now) -> item.setSelected(now));
        return item;
    }
}
