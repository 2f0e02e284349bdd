package waggle.tooling.media.svg;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import waggle.levels.format.ProblemCode;
import waggle.tooling.media.AssetException;

/** Reads an untrusted SVG, both for the game and for {@code check}. JSVG sees only a simplified copy that we write. */
public final class UserSvgLoader {
    private UserSvgLoader() {}

    public static SvgPicture read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in);
        }
    }

    /** Throws an {@link AssetException} if it is not safe, or cannot be drawn. */
    public static SvgPicture read(InputStream in) throws IOException {
        return readValidated(SvgValidator.check(in));
    }

    /** Loads bytes that have been validated. It fetches nothing, even if the validator has missed a URL. */
    static SvgPicture readValidated(byte[] bytes) throws AssetException {
        SvgElement root = SvgTreeReader.read(bytes);
        return guarded(() -> load(root));
    }

    private static SvgPicture load(SvgElement root) {
        var warnings = new SvgWarnings();
        var features = new SvgFeatureCheck(warnings, SvgCascade.apply(root, warnings));
        SvgSize size = SvgSize.of(root);
        if (!SvgSize.isGiven(root)) {
            warnings.add(
                    ProblemCode.SVG_UNSUPPORTED_FEATURE,
                    root,
                    "has no viewBox and no full size, so it is cut at " + Math.round(size.width()) + " by "
                            + Math.round(size.height()),
                    "give it a viewBox");
        }
        Map<String, SvgElement> byId = new HashMap<>();
        root.descendants().forEach(element -> byId.putIfAbsent(element.get("id"), element));
        byId.remove("");
        SvgRewriter.apply(root, byId, warnings);
        var images = new SvgImages();
        root.descendants().stream().filter(each -> each.is("image")).forEach(image -> images.take(image, warnings));
        new SvgExpansion(byId, features, warnings).run(root, size);
        root.descendants().forEach(element -> element.children.removeIf(SvgFeatureCheck::isAnimation));
        // This can lengthen the path data, so it comes after SvgExpansion has checked its limits.
        SvgCorners.rewrite(root.descendants());
        return new SvgPicture(
                new SvgDocuments(byId, images).picture(SvgRewriter.wrapped(root, size)), size, warnings.list());
    }

    /** Turns a failure of the drawing code into an error for that one image, so that no SVG can crash the game. */
    static <T> T guarded(Supplier<T> work) throws AssetException {
        try {
            return work.get();
        } catch (SvgLimitException e) {
            throw SvgLimitException.refusal(String.valueOf(e.getMessage()));
        } catch (StackOverflowError | OutOfMemoryError e) {
            throw SvgLimitException.refusal("it needs too much memory");
        } catch (RuntimeException e) {
            var failure = new AssetException(
                    ProblemCode.ASSET_DAMAGED,
                    "cannot be shown: it has a size or another value that cannot be drawn; export it again, or as PNG");
            failure.initCause(e);
            throw failure;
        }
    }
}
