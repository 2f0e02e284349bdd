package waggle.levels.flight;

/** Hands out the keys of {@link ObjectValues} that are not an object's index, while a level is compiled. */
public final class ValueKeys {
    private int count;

    public int next() {
        return - ++count;
    }

    int count() {
        return count;
    }
}
