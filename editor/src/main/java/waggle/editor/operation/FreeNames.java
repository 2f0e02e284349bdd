package waggle.editor.operation;

import java.util.Set;

/** Names for new groups and signals. */
public final class FreeNames {
    private FreeNames() {}

    /**
     * Returns the name itself if it is free, and otherwise the name with the first free number, such as "bed 2". The
     * result is added to {@code taken}.
     */
    public static String take(String name, Set<String> taken) {
        String stem = name.replaceFirst(" \\d+$", "");
        String free = name;
        for (int number = 2; !taken.add(free); number++) {
            free = stem + " " + number;
        }
        return free;
    }
}
