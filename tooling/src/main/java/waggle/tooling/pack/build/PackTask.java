package waggle.tooling.pack.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waggle.levels.format.PlainText;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLimits;

/** The last task of a build: gathers every level and, if none has an error, writes the pack. */
final class PackTask implements Task.Body<CachedPackResult> {
    static final String STRICT_OPTION = "strict";
    static final String LAYOUT_OPTION = "layout";
    private static final int MAX_COMMENT_FIELD = 200;

    private final SourceTasks sources;
    private final ZipWriter zipWriter;
    private final FolderWriter folderWriter;

    PackTask(Engine engine, Path root, PackProgress progress, SizePrecheck sizes) {
        sources = new SourceTasks(engine, root, progress, sizes);
        zipWriter = new ZipWriter(root, progress);
        folderWriter = new FolderWriter(engine, sources, root);
    }

    @Override
    public CachedPackResult run(Context context, String unused) throws IOException {
        // Options are read first, so that a changed option is detected before outputs of the old options are rebuilt.
        boolean strict = context.option(STRICT_OPTION).isPresent();
        PackOptions.Layout layout =
                PackOptions.Layout.valueOf(context.option(LAYOUT_OPTION).orElseThrow());
        PackContents contents = sources.contents(context);
        List<Problem> problems = strict ? asErrors(contents.problems()) : contents.problems();
        PackInfo info = contents.info();
        if (info == null || Problem.anyError(problems)) {
            return CachedPackResult.failed(problems);
        }
        PackEntry manifest = contents.manifest(info);
        long bytes = contents.unpackedBytes() + manifest.size;
        Optional<String> excess = manifest.size > PackLimits.MANIFEST_BYTES
                ? Optional.of(PackLimits.MANIFEST_TOO_LARGE_MESSAGE)
                : PackLimits.exceededLimit(
                        Math.max(contents.files().size(), contents.levels().size()) + 1L, bytes);
        if (excess.isPresent()) {
            problems.add(tooLarge(excess.get()));
            return CachedPackResult.failed(problems);
        }
        String output = "";
        if (layout == PackOptions.Layout.ZIP) {
            output = info.builtName() + PackInfo.EXTENSION;
            List<PackEntry> entries = new ArrayList<>(contents.files().values());
            entries.add(0, manifest);
            PackOwnership.requireReplaceableZip(context, output);
            Path file = context.outputPath(output);
            bytes = Files.size(context.write(output, out -> zipWriter.write(entries, comment(info), file, out)));
        } else if (layout == PackOptions.Layout.FOLDER) {
            output = info.builtName();
            folderWriter.write(context, output, contents.files().values(), manifest);
        }
        int assets = 0;
        for (String name : contents.files().keySet()) {
            assets += name.startsWith(Manifest.ASSETS) ? 1 : 0;
        }
        return new CachedPackResult(
                output,
                Manifest.statedFingerprint(manifest.stored),
                bytes,
                contents.levels().size(),
                assets,
                problems);
    }

    static Problem tooLarge(String excess) {
        return Problem.error(ProblemCode.PACK_TOO_LARGE, PackFile.NAME, "the pack would have " + excess);
    }

    private static List<Problem> asErrors(List<Problem> problems) {
        List<Problem> errors = new ArrayList<>();
        for (Problem p : problems) {
            errors.add(p.asError());
        }
        return errors;
    }

    /** The zip's comment is plain text, because unzip prints it without escaping. */
    private static String comment(PackInfo info) {
        return "Waggle pack: " + field(info.title()) + "\nVersion: " + info.version() + "\nAuthor: "
                + field(info.author()) + "\nLicence: " + field(info.license());
    }

    private static String field(String text) {
        return PlainText.of(
                text.length() > MAX_COMMENT_FIELD ? PlainText.start(text, MAX_COMMENT_FIELD) + "..." : text);
    }
}
