package waggle.editor.object;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.FieldDescriptor;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/**
 * How the editor treats one kind of object. Most handles and overlays follow from the kind's shape and traits, so a
 * kind has a subclass only if it needs more. Every method that takes an object takes one of this editor's kind.
 */
public class ObjectEditor {
    private final @Nullable Character shortcutKey;

    ObjectEditor() {
        this(null);
    }

    ObjectEditor(@Nullable Character shortcutKey) {
        this.shortcutKey = shortcutKey;
    }

    /** The capital letter whose key selects the placement tool. */
    public final Optional<Character> shortcutKey() {
        return Optional.ofNullable(shortcutKey);
    }

    /** The radius of a circle that shows the object's range while the object is selected. */
    public OptionalDouble range(LevelObject object) {
        return OptionalDouble.empty();
    }

    /** Where an object that moves along its line is at time 0, which is where its sprite is drawn. */
    public Point startPosition(PolylineObject line) {
        return line.points().get(0);
    }

    /** Mirrors the fields that a flip affects, other than the position and the angle. */
    public LevelObject flipFields(LevelObject object, boolean horizontally) {
        return object;
    }

    /** Closes or opens the line. A kind that is always closed stays as it is. */
    public PolylineObject withClosed(PolylineObject line, boolean closed) {
        return line.descriptor().field("closed").isPresent() ? JsonRecord.with(line, "closed", closed) : line;
    }

    /** Whether a field has any effect, given the object's other fields. */
    public boolean uses(LevelObject object, String key) {
        return true;
    }

    /** The value that an unset optional number gets when the user first steps it with an arrow key. */
    public double firstValue(Level level, FieldDescriptor field) {
        return field.min();
    }

    /** Adapts the object to a new picture, whose width divided by its height is {@code aspectRatio}. */
    public LevelObject fittedToPicture(LevelObject object, double aspectRatio) {
        return object;
    }
}
