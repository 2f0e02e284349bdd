package waggle.tooling.engine;

import org.jspecify.annotations.Nullable;

/** Identifies a dependency: a task with its argument, or a built-in kind with a file, glob or option. */
record TaskKey(String kind, String argument) {
    static final String CONTENT = ":content";
    static final String KIND = ":kind";
    static final String MODIFIED = ":modified";
    static final String FIND = ":find";
    static final String OPTION = ":option";
    static final String OUTPUT = ":output";

    boolean isTask() {
        return !kind.startsWith(":");
    }

    // Written out because linking a record's generated methods adds tens of milliseconds to every start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TaskKey key && kind.equals(key.kind) && argument.equals(key.argument);
    }

    @Override
    public int hashCode() {
        return kind.hashCode() * 31 + argument.hashCode();
    }

    @Override
    public String toString() {
        return argument.isEmpty() ? kind : kind + " " + argument;
    }
}
