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

    private final List<PreviewLine> guides = new ArrayList<>();
    private List<LevelObject> placement = List.of();
    private List<Point> course = List.of();
    private @Nullable LevelObject hovered;
    private @Nullable Handle hoveredHandle;
    private @Nullable Bounds box;
    private @Nullable PreviewLine link;
    private @Nullable Point dragOffset;
    private @Nullable String color;
    private String valueLabel = "";

    /** The guide lines that show what a position has snapped to. */
    public List<PreviewLine> guides() {
        return guides;
    }

    public void addGuide(PreviewLine guide) {
        guides.add(guide);
    }

    /** What a click would place. */
    public List<LevelObject> placement() {
        return placement;
    }

    public void setPlacement(List<LevelObject> placement) {
        this.placement = placement;
    }

    /** The line that objects are being laid along, if any. */
    public List<Point> course() {
        return course;
    }

    public void setCourse(List<Point> course) {
        this.course = course;
    }

    public Optional<LevelObject> hovered() {
        return Optional.ofNullable(hovered);
    }

    public void setHovered(@Nullable LevelObject hovered) {
        this.hovered = hovered;
    }

    public Optional<Handle> hoveredHandle() {
        return Optional.ofNullable(hoveredHandle);
    }

    public void setHoveredHandle(@Nullable Handle hoveredHandle) {
        this.hoveredHandle = hoveredHandle;
    }

    public Optional<Bounds> box() {
        return Optional.ofNullable(box);
    }

    public void setBox(Bounds box) {
        this.box = box;
    }

    public Optional<PreviewLine> link() {
        return Optional.ofNullable(link);
    }

    public void setLink(PreviewLine link) {
        this.link = link;
    }

    /** The selection's offset, during a drag that only moves it. */
    public Optional<Point> dragOffset() {
        return Optional.ofNullable(dragOffset);
    }

    public void setDragOffset(Point dragOffset) {
        this.dragOffset = dragOffset;
    }

    /** The colour that a click would pick. */
    public Optional<String> color() {
        return Optional.ofNullable(color);
    }

    public void setColor(String color) {
        this.color = color;
    }

    /** The value that a drag is changing, shown beside the pointer. */
    public String valueLabel() {
        return valueLabel;
    }

    public void setValueLabel(String valueLabel) {
        this.valueLabel = valueLabel;
    }
}
