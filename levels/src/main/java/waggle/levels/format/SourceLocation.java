package waggle.levels.format;

import com.fasterxml.jackson.core.JsonLocation;

/** A position in a file, counted from 1. */
public record SourceLocation(int line, int column) {
    public static final SourceLocation START = new SourceLocation(1, 1);

    /** Converts Jackson's location of a token or an error. An unknown line or column becomes 1. */
    public static SourceLocation of(JsonLocation location) {
        return new SourceLocation(Math.max(1, location.getLineNr()), Math.max(1, location.getColumnNr()));
    }
}
