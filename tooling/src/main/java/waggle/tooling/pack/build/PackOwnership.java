package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.function.Predicate;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.tooling.engine.Context;

/** Keeps a build from replacing a file of the user's that has the name of its output. */
final class PackOwnership {
    private static final int START_BYTES = 64;
    private static final String MANIFEST_START = "{\"format\":1,\"id\":";

    private PackOwnership() {}

    static void requireReplaceableZip(Context context, String output) throws IOException {
        requireReplaceable(context, output, ZipWriter::isStartOfPack);
    }

    static void requireReplaceableManifest(Context context, String output) throws IOException {
        requireReplaceable(context, output, start -> new String(start, ISO_8859_1).startsWith(MANIFEST_START));
    }

    /**
     * An existing file may be replaced if the cache records it as an output, even a damaged one, or if its content
     * shows that Waggle built it with another cache.
     */
    private static void requireReplaceable(Context context, String output, Predicate<byte[]> isStartOfOutput)
            throws IOException {
        if (!context.wasWritten(output)) {
            SafeFiles.requireReplaceable(
                    context.outputPath(output), Ownership.provenByStart(START_BYTES, isStartOfOutput));
        }
    }
}
