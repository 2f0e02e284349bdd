package waggle.levels.format;

/** A position in a file, counted from 1. */
public record SourceLocation(int line, int column) {
    public static final SourceLocation START = new SourceLocation(1, 1);
}
