package waggle.levels.model;

/** A constant of an enum that has gained constants since the first file format. */
public interface FormatChoice {
    /** The first file format that has this constant. A file in an older format that names it is refused. */
    int since();

    /** As {@link #since()}, for a constant of any enum. */
    static int firstFormatOf(Enum<?> choice) {
        return choice instanceof FormatChoice added ? added.since() : 1;
    }
}
