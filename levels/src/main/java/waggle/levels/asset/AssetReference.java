package waggle.levels.asset;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.format.SourceMap;
import waggle.levels.io.PortableNames;
import waggle.levels.media.AssetException;
import waggle.levels.media.AssetReport;
import waggle.levels.media.AssetType;
import waggle.levels.media.AssetWarning;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Sprite;

/**
 * A level's first use of a file as an image or as music.
 *
 * @param path as the level spells it
 * @param object the id of the object that uses it, if one does
 */
public record AssetReference(
        String path,
        boolean image,
        SourceLocation location,
        @Nullable String object) {
    public static List<AssetReference> in(Level level, SourceMap sourceMap) {
        List<AssetReference> references = new ArrayList<>();
        Set<String> images = new HashSet<>();
        if (level.background() != null) {
            images.add(level.background());
            references.add(new AssetReference(level.background(), true, sourceMap.ofKey("background"), null));
        }
        if (level.music() != null) {
            references.add(new AssetReference(level.music(), false, sourceMap.ofKey("music"), null));
        }
        for (String file : files(level.hive().sprite())) {
            if (images.add(file)) {
                references.add(new AssetReference(file, true, sourceMap.ofKey("hive.sprite"), null));
            }
        }
        for (int i = 0; i < level.objects().size(); i++) {
            LevelObject object = level.objects().get(i);
            for (String file : files(object.sprite())) {
                if (images.add(file)) {
                    references.add(new AssetReference(file, true, sourceMap.ofObject(i, "sprite"), object.id()));
                }
            }
        }
        return references;
    }

    /** Throws if music is used as an image, or an image as music. */
    public void checkType(AssetType type) throws AssetException {
        if (type.isImage() != image) {
            throw new AssetException(
                    ProblemCode.ASSET_WRONG_USE, image ? "is music, not an image" : "is an image, not music");
        }
    }

    /** The problems in this use of a file that is usable in itself. */
    public List<Problem> problems(AssetReport report, String levelFile) {
        try {
            checkType(report.type());
        } catch (AssetException e) {
            return List.of(problem(e.code(), levelFile, e.reason()));
        }
        List<Problem> problems = new ArrayList<>();
        for (AssetWarning warning : report.warnings()) {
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
            // Resolving it reports that.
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

    private static List<String> files(@Nullable Sprite sprite) {
        return sprite == null ? List.of() : sprite.files();
    }
}
