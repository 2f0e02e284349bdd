package waggle.editor.inspect;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import waggle.editor.edit.Pieces;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Part;
import waggle.levels.model.Sprite;

/** The records that a group of the inspector's rows edit. It names them by id, so it outlasts the selection. */
record Subject(Function<Level, List<? extends Part>> parts, BiFunction<Level, UnaryOperator<Part>, Level> change) {
    static final Subject LEVEL = new Subject(List::of, (level, change) -> (Level) change.apply(level));

    /** A part that a level always has, such as its goal. */
    static Subject ofLevel(String key) {
        Function<Level, Part> part =
                level -> (Part) Objects.requireNonNull(level.form().get(level, key));
        return new Subject(
                level -> List.of(part.apply(level)),
                (level, change) -> level.with(key, change.apply(part.apply(level))));
    }

    static Subject ofObjects(Set<String> ids) {
        return new Subject(
                level -> Pieces.named(level, ids),
                (level, change) -> Pieces.change(level, ids, object -> (LevelObject) change.apply(object)));
    }

    /** Whether each of these has a sprite of one file, which can be cut into frames. */
    boolean hasSheets(Level level) {
        return parts.apply(level).stream().allMatch(part -> sheet(part).isPresent());
    }

    /** Those sprites, a single picture counting as a sheet of one frame. */
    Subject sheets() {
        return new Subject(
                level -> parts.apply(level).stream()
                        .flatMap(part -> sheet(part).stream())
                        .toList(),
                (level, edit) -> change.apply(
                        level,
                        part -> sheet(part)
                                .map(sheet -> Part.with(part, "sprite", simplest((Sprite.Sheet) edit.apply(sheet))))
                                .orElse(part)));
    }

    private static Optional<Sprite.Sheet> sheet(Part part) {
        Object sprite = part.form().get(part, "sprite");
        if (sprite instanceof Sprite.Frames frames && frames.files().size() == 1) {
            return Optional.of(wholeSheet(frames.files().get(0)));
        }
        return sprite instanceof Sprite.Sheet sheet ? Optional.of(sheet) : Optional.empty();
    }

    private static Sprite simplest(Sprite.Sheet sheet) {
        return sheet.equals(wholeSheet(sheet.sheet())) ? Sprite.of(sheet.sheet()) : sheet;
    }

    private static Sprite.Sheet wholeSheet(String file) {
        return Part.with(Part.defaults(Sprite.Sheet.class), "sheet", file);
    }
}
