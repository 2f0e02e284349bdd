package waggle.editor.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Every action of the editor, in the order of the menus. */
public final class ActionRegistry {
    private final List<ActionGroup> groups = new ArrayList<>();
    private final Runnable prepare;

    /** {@code prepare} runs before any action, so that text still being typed is not left behind. */
    public ActionRegistry(Runnable prepare) {
        this.prepare = prepare;
    }

    public ActionGroup group(String menu) {
        return submenu(menu, "");
    }

    public ActionGroup submenu(String menu, String name) {
        ActionGroup group = new ActionGroup(menu, name, prepare);
        groups.add(group);
        return group;
    }

    public List<EditorAction> all() {
        return groups.stream().flatMap(group -> group.actions().stream()).toList();
    }

    public EditorAction named(String label) {
        return all().stream()
                .filter(action -> action.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no action is called " + label));
    }

    /** Brings every menu item and button up to date. */
    public void refresh() {
        all().forEach(EditorAction::refresh);
    }

    /** The actions possible now whose label or menu holds every word of the query, best match first. */
    public List<EditorAction> search(String query) {
        String wanted = lower(query).strip();
        List<String> words = Arrays.asList(wanted.split("\\s+", -1));
        return groups.stream()
                .flatMap(group -> group.actions().stream().filter(action -> {
                    String text = lower(group.menu() + " " + group.submenu() + " " + action.label());
                    return action.isPossible() && words.stream().allMatch(text::contains);
                }))
                .sorted(Comparator.comparing(
                                (EditorAction action) -> !lower(action.label()).startsWith(wanted))
                        .thenComparing(action -> !lower(action.label()).contains(wanted)))
                .toList();
    }

    /** The name of the menu that holds an action. */
    public String menuOf(EditorAction action) {
        return groups.stream()
                .filter(group -> group.actions().contains(action))
                .map(ActionGroup::menu)
                .findFirst()
                .orElseThrow();
    }

    Optional<EditorAction> boundTo(Shortcut shortcut) {
        return all().stream()
                .filter(action -> action.shortcuts().contains(shortcut))
                .findFirst();
    }

    List<ActionGroup> groups() {
        return groups;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
