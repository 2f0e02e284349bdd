package waggle.editor.inspector;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import waggle.editor.object.ObjectEditors;
import waggle.editor.operation.Selectables;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;

/**
 * The records that a group of inspector rows edits. They are looked up by id, so the target stays valid when the
 * selection changes.
 */
record EditTarget(
        Function<Level, List<? extends JsonRecord>> records,
        BiFunction<Level, UnaryOperator<JsonRecord>, Level> change) {
    static final EditTarget LEVEL = new EditTarget(List::of, (level, change) -> (Level) change.apply(level));

    /** A nested record that every level has, such as its goal. */
    static EditTarget ofLevel(String key) {
        Function<Level, JsonRecord> record =
                level -> (JsonRecord) Objects.requireNonNull(level.descriptor().get(level, key));
        return new EditTarget(
                level -> List.of(record.apply(level)),
                (level, change) -> level.with(key, change.apply(record.apply(level))));
    }

    static EditTarget ofObjects(Set<String> ids) {
        return new EditTarget(
                level -> Selectables.withIds(level, ids),
                (level, change) -> Selectables.change(level, ids, object -> (LevelObject) change.apply(object)));
    }

    /** Like this target, but an object is resized to fit when an edit gives it a picture with another aspect ratio. */
    EditTarget fittingPictures(Function<Sprite, OptionalDouble> aspectRatio) {
        Function<LevelObject, OptionalDouble> ratioOf =
                object -> Optional.ofNullable(object.sprite()).map(aspectRatio).orElse(OptionalDouble.empty());
        return new EditTarget(
                records,
                (level, edit) -> change.apply(level, record -> {
                    LevelObject before = (LevelObject) record;
                    LevelObject after = (LevelObject) edit.apply(record);
                    if (Objects.equals(before.sprite(), after.sprite())) {
                        return after;
                    }
                    OptionalDouble ratio = ratioOf.apply(after);
                    return ratio.isEmpty() || ratio.equals(ratioOf.apply(before))
                            ? after
                            : ObjectEditors.of(after).fittedToPicture(after, ratio.getAsDouble());
                }));
    }

    /** Whether every record has a sprite that consists of one file, which can be cut into frames. */
    boolean hasSheets(Level level) {
        return records.apply(level).stream().allMatch(record -> sheet(record).isPresent());
    }

    /** A target for the records' sprite sheets. A single picture counts as a sheet of one frame. */
    EditTarget sheets() {
        return new EditTarget(
                level -> records.apply(level).stream()
                        .flatMap(record -> sheet(record).stream())
                        .toList(),
                (level, edit) -> change.apply(
                        level,
                        record -> sheet(record)
                                .map(sheet -> JsonRecord.with(
                                        record, "sprite", simplified((Sprite.SpriteSheet) edit.apply(sheet))))
                                .orElse(record)));
    }

    private static Optional<Sprite.SpriteSheet> sheet(JsonRecord record) {
        Object sprite = record.descriptor().get(record, "sprite");
        if (sprite instanceof Sprite.FrameList frames && frames.files().size() == 1) {
            return Optional.of(wholeSheet(frames.files().get(0)));
        }
        return sprite instanceof Sprite.SpriteSheet sheet ? Optional.of(sheet) : Optional.empty();
    }

    private static Sprite simplified(Sprite.SpriteSheet sheet) {
        return sheet.equals(wholeSheet(sheet.sheet())) ? Sprite.of(sheet.sheet()) : sheet;
    }

    private static Sprite.SpriteSheet wholeSheet(String file) {
        return JsonRecord.with(JsonRecord.defaults(Sprite.SpriteSheet.class), "sheet", file);
    }
}
