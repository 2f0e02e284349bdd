package waggle.editor.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Point;
import waggle.levels.model.PolylineObject;

/**
 * Describes how added objects are copied about the board's axes or its centre. Such a copy is called an image, and each
 * part of the board between two axes is a sector.
 *
 * @param count the number of sectors, if the mode is radial
 */
public record Symmetry(SymmetryMode mode, int count) {
    public static final int MAX_COUNT = 24;
    public static final Symmetry OFF = new Symmetry(SymmetryMode.OFF, 6);

    /** Which copies are made. */
    public enum SymmetryMode {
        OFF,
        LEFT_RIGHT,
        TOP_BOTTOM,
        BOTH,
        RADIAL
    }

    /** The directions, in degrees from the board's centre, of the lines between the sectors. */
    public List<Double> axes() {
        return switch (mode) {
            case OFF -> List.of();
            case LEFT_RIGHT -> List.of(-90.0, 90.0);
            case TOP_BOTTOM -> List.of(0.0, 180.0);
            case BOTH -> List.of(-90.0, 0.0, 90.0, 180.0);
            case RADIAL ->
                IntStream.range(0, count).mapToObj(i -> 360.0 * i / count - 90).toList();
        };
    }

    /** The transforms that map an object into each of the other sectors. */
    public List<UnaryOperator<LevelObject>> transforms(Level level) {
        Point centre = ObjectGeometry.board(level).centre();
        UnaryOperator<LevelObject> across = object -> ObjectTransforms.flipped(object, centre, true);
        UnaryOperator<LevelObject> down = object -> ObjectTransforms.flipped(object, centre, false);
        return switch (mode) {
            case OFF -> List.of();
            case LEFT_RIGHT -> List.of(across);
            case TOP_BOTTOM -> List.of(down);
            case BOTH -> List.of(across, down, object -> down.apply(across.apply(object)));
            case RADIAL ->
                IntStream.range(1, count)
                        .<UnaryOperator<LevelObject>>mapToObj(
                                i -> object -> ObjectTransforms.rotatedAround(object, centre, 360.0 * i / count))
                        .toList();
        };
    }

    /**
     * The sets of new objects, followed by their images. A single object that is almost on an axis is moved onto that
     * axis.
     */
    public List<List<LevelObject>> withImages(Level level, List<List<LevelObject>> sets) {
        if (mode == SymmetryMode.OFF) {
            return sets;
        }
        List<List<LevelObject>> originals = sets.stream()
                .map(set -> set.size() == 1 ? List.of(ontoAxis(level, set.get(0))) : set)
                .toList();
        return Stream.concat(originals.stream(), images(level, originals).stream())
                .toList();
    }

    /**
     * The images of each set in each of the other sectors. An image is left out if it would duplicate an object in the
     * sets or in the level.
     */
    public List<List<LevelObject>> images(Level level, List<List<LevelObject>> sets) {
        List<LevelObject> originals = sets.stream().flatMap(List::stream).toList();
        Set<Kind> kinds = originals.stream().map(LevelObject::kind).collect(Collectors.toSet());
        ObjectIndex taken = new ObjectIndex();
        level.objects().stream().filter(object -> kinds.contains(object.kind())).forEach(taken::add);
        originals.forEach(taken::add);
        List<List<LevelObject>> images = new ArrayList<>();
        for (UnaryOperator<LevelObject> transform : transforms(level)) {
            List<List<LevelObject>> sector = sets.stream()
                    .map(set -> set.stream()
                            .map(transform)
                            .filter(image -> taken.doubleOf(image).isEmpty())
                            .toList())
                    .toList();
            sector.forEach(set -> set.forEach(taken::add));
            images.addAll(sector);
        }
        return images;
    }

    /**
     * Links two objects as {@link ObjectEdits#link} does, and also links each pair of their images that has no link
     * yet.
     */
    public Level link(Level level, LevelObject from, LevelObject to, boolean andBack) {
        Level linked = ObjectEdits.link(level, from.id(), to.id(), andBack);
        for (ImagePair images : existingImages(level, from, to)) {
            if (Selectables.find(linked, images.from().id()).orElse(null) instanceof Linked entry
                    && entry.to() == null
                    && !entry.id().equals(to.id())
                    && !entry.id().equals(images.to().id())) {
                linked = ObjectEdits.link(linked, entry.id(), images.to().id(), andBack);
            }
        }
        return linked;
    }

    /** The images of two objects in one of the other sectors. */
    public record ImagePair(LevelObject from, LevelObject to) {}

    /** A pair for each other sector in which the level has both objects' images. */
    public List<ImagePair> existingImages(Level level, LevelObject from, LevelObject to) {
        ObjectIndex index = new ObjectIndex();
        level.objects().stream()
                .filter(object -> object.kind() == from.kind() || object.kind() == to.kind())
                .forEach(index::add);
        List<ImagePair> pairs = new ArrayList<>();
        for (UnaryOperator<LevelObject> transform : transforms(level)) {
            index.doubleOf(transform.apply(from))
                    .ifPresent(first -> index.doubleOf(transform.apply(to))
                            .ifPresent(second -> pairs.add(new ImagePair(first, second))));
        }
        return pairs;
    }

    /** The objects without those that are images of an earlier one. */
    public List<LevelObject> withoutImages(Level level, List<LevelObject> objects) {
        List<UnaryOperator<LevelObject>> transforms = transforms(level);
        ObjectIndex images = new ObjectIndex();
        List<LevelObject> originals = new ArrayList<>();
        for (LevelObject object : objects) {
            if (images.doubleOf(object).isEmpty()) {
                originals.add(object);
                transforms.forEach(transform -> images.add(transform.apply(object)));
            }
        }
        return originals;
    }

    private LevelObject ontoAxis(Level level, LevelObject object) {
        if (object instanceof PolylineObject) {
            return object;
        }
        Point origin = ObjectGeometry.origin(object);
        List<Point> doubles = transforms(level).stream()
                .map(transform -> transform.apply(object))
                .filter(image -> ObjectIndex.areDoubles(object, image))
                .map(ObjectGeometry::origin)
                .toList();
        Point centre = ObjectGeometry.board(level).centre();
        if (mode == SymmetryMode.RADIAL) {
            boolean atCentre = !doubles.isEmpty()
                    && origin.distanceTo(centre) < object.bounds().width() / 2;
            return atCentre ? ObjectTransforms.centred(object, centre) : object;
        }
        return ObjectTransforms.centred(
                object,
                new Point(
                        doubles.stream().anyMatch(image -> image.x() != origin.x()) ? centre.x() : origin.x(),
                        doubles.stream().anyMatch(image -> image.y() != origin.y()) ? centre.y() : origin.y()));
    }
}
