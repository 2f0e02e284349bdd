package waggle.editor.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waggle.levels.model.Bounds;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Point;

/** What a tool shows over the board without changing the level. It is cleared before each input. */
public final class ToolPreview {
    /** A straight line from one point to another. */
    public record PreviewLine(Point from, Point to) {}

    final List<PreviewLine> guides = new ArrayList<>();
    List<LevelObject> placement = List.of();
    List<Point> course = List.of();

    @Nullable
    LevelObject hovered;

    @Nullable
    Handle hoveredHandle;

    @Nullable
    Bounds box;

    @Nullable
    PreviewLine link;

    @Nullable
    Point dragOffset;

    @Nullable
    String color;

    String valueLabel = "";

    /** The lines that a position has snapped to. */
    public List<PreviewLine> guides() {
        return guides;
    }

    /** What a click would place. */
    public List<LevelObject> placement() {
        return placement;
    }

    /** The line that objects are being laid along, if any. */
    public List<Point> course() {
        return course;
    }

    public Optional<LevelObject> hovered() {
        return Optional.ofNullable(hovered);
    }

    public Optional<Handle> hoveredHandle() {
        return Optional.ofNullable(hoveredHandle);
    }

    public Optional<Bounds> box() {
        return Optional.ofNullable(box);
    }

    public Optional<PreviewLine> link() {
        return Optional.ofNullable(link);
    }

    /** The selection's offset, during a drag that only moves it. */
    public Optional<Point> dragOffset() {
        return Optional.ofNullable(dragOffset);
    }

    /** The colour that a click would pick. */
    public Optional<String> color() {
        return Optional.ofNullable(color);
    }

    /** The value that a drag is changing, shown beside the pointer. */
    public String valueLabel() {
        return valueLabel;
    }
}
