package waggle.editor.action;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every action of the editor, in the order of the menus. */
public final class ActionRegistry {
    private final List<ActionGroup> groups = new ArrayList<>();
    private final Runnable beforeRun;

    /** {@code beforeRun} runs before every action, to commit text that is still being typed. */
    public ActionRegistry(Runnable beforeRun) {
        this.beforeRun = beforeRun;
    }

    public ActionGroup group(EditorMenu menu) {
        return add(menu, null);
    }

    public ActionGroup submenu(EditorMenu menu, String id, String label) {
        return add(menu, new ActionGroup.Submenu(id, label));
    }

    private ActionGroup add(EditorMenu menu, ActionGroup.@Nullable Submenu submenu) {
        ActionGroup group = new ActionGroup(menu, submenu, beforeRun);
        groups.add(group);
        return group;
    }

    public List<EditorAction> all() {
        return groups.stream().flatMap(group -> group.actions().stream()).toList();
    }

    public EditorAction get(String id) {
        return all().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no action has the id " + id));
    }

    /** Updates the enabled and checked state of every menu item and button. */
    public void refresh() {
        all().forEach(EditorAction::refresh);
    }

    /** The enabled actions whose label or menu contains every word of the query, best match first. */
    public List<EditorAction> search(String query) {
        String wanted = lower(query).strip();
        List<String> words = Arrays.asList(wanted.split("\\s+", -1));
        return groups.stream()
                .flatMap(group -> group.actions().stream().filter(action -> {
                    String submenu =
                            group.submenu().map(ActionGroup.Submenu::label).orElse("");
                    String text = lower(group.menu().label() + " " + submenu + " " + action.label());
                    return action.isEnabled() && words.stream().allMatch(text::contains);
                }))
                .sorted(Comparator.comparing(
                                (EditorAction action) -> !lower(action.label()).startsWith(wanted))
                        .thenComparing(action -> !lower(action.label()).contains(wanted)))
                .toList();
    }

    public EditorMenu menuOf(EditorAction action) {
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
