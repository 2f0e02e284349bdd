package waggle.tooling.asset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.format.SourceMap;
import waggle.levels.io.PortableNames;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;
import waggle.tooling.media.AssetException;
import waggle.tooling.media.AssetReport;
import waggle.tooling.media.AssetType;
import waggle.tooling.media.AssetWarning;
import waggle.tooling.media.image.SheetGrid;

/**
 * A level's first use of a file, either as music or as an image with a particular sprite-sheet grid.
 *
 * @param path the path as it is written in the level
 * @param object the id of the object that uses the file, if an object does
 * @param grid how the image is cut into frames
 * @param first false if the level has already used the file with another grid
 */
public record AssetReference(
        String path,
        boolean image,
        SourceLocation location,
        @Nullable String object,
        SheetGrid grid,
        boolean first) {
    /** A pack's cover, as its pack.json names it. */
    public static AssetReference cover(String path, SourceLocation location) {
        return new AssetReference(path, true, location, null, SheetGrid.WHOLE, true);
    }

    public static List<AssetReference> in(Level level, SourceMap sourceMap) {
        List<AssetReference> references = new ArrayList<>();
        Map<String, Set<SheetGrid>> seen = new HashMap<>();
        if (level.background() != null) {
            addImages(Sprite.of(level.background()), sourceMap.ofKey("background"), null, seen, references);
        }
        if (level.music() != null) {
            references.add(
                    new AssetReference(level.music(), false, sourceMap.ofKey("music"), null, SheetGrid.WHOLE, true));
        }
        if (level.hive().sprite() != null) {
            addImages(level.hive().sprite(), sourceMap.ofKey("hive.sprite"), null, seen, references);
        }
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            if (object.sprite() != null) {
                addImages(object.sprite(), sourceMap.ofObject(i, "sprite"), object.id(), seen, references);
            }
        }
        return references;
    }

    private static void addImages(
            Sprite sprite,
            SourceLocation location,
            @Nullable String object,
            Map<String, Set<SheetGrid>> seen,
            List<AssetReference> references) {
        SheetGrid grid = SheetGrid.of(sprite);
        for (String file : sprite.files()) {
            Set<SheetGrid> grids = seen.computeIfAbsent(file, unused -> new HashSet<>());
            if (grids.add(grid)) {
                references.add(new AssetReference(file, true, location, object, grid, grids.size() == 1));
            }
        }
    }

    /** Throws if music is used as an image, or an image as music. */
    public void checkType(AssetType type) throws AssetException {
        if (type.isImage() != image) {
            throw new AssetException(
                    ProblemCode.ASSET_WRONG_USE, image ? "is music, not an image" : "is an image, not music");
        }
    }

    /** Returns the problems with this use of a file that has itself passed the checks. */
    public List<Problem> problems(AssetReport report, String levelFile) {
        try {
            checkType(report.type());
        } catch (AssetException e) {
            return List.of(problem(e.code(), levelFile, e.reason()));
        }
        List<AssetWarning> warnings = new ArrayList<>(first ? report.warnings() : List.of());
        if (report.width() > 0) {
            grid.mismatch(report.width(), report.height()).ifPresent(warnings::add);
        }
        List<Problem> problems = new ArrayList<>();
        for (AssetWarning warning : warnings) {
            problems.add(problem(Problem.Severity.WARNING, warning.code(), levelFile, warning.message()));
        }
        return problems;
    }

    /** A warning, if Windows cannot store the file under this name. */
    public Optional<Problem> nameWarning(String levelFile) {
        try {
            return PortableNames.problem(AssetFolder.normalize("", path))
                    .map(cause -> problem(Problem.Severity.WARNING, ProblemCode.NAME_NOT_PORTABLE, levelFile, cause));
        } catch (AssetException notRelative) {
            // That error is reported when the reference is resolved.
            return Optional.empty();
        }
    }

    /** An error at this reference; {@code cause} is a phrase that follows the file's name. */
    public Problem problem(ProblemCode code, String levelFile, String cause) {
        return problem(Problem.Severity.ERROR, code, levelFile, cause);
    }

    private Problem problem(Problem.Severity severity, ProblemCode code, String levelFile, String cause) {
        String message = '"' + path + "\" " + cause;
        return new Problem(severity, code, levelFile, location.line(), location.column(), message, object);
    }
}
