package waggle.editor.operation;

import java.util.Set;

/** Names for new groups and signals. */
public final class FreeNames {
    private FreeNames() {}

    /** The name itself if it is free, or else with the first free number: "bed 2", "bed 3". Adds it to {@code taken}. */
    public static String take(String name, Set<String> taken) {
        String stem = name.replaceFirst(" \\d+$", "");
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = stem + " " + number;
        }
        return free;
    }
}
