package waggle.web.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import waggle.levels.format.Problem;
import waggle.levels.io.Sha256;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.pack.build.CacheCodecs;

/**
 * The result of a task that bakes: some text, and files that lie one after the other in one file of the cache. Levels
 * share many files by name, and tasks must not write the same output, so each task keeps its own copy.
 *
 * @param text what the site's index needs to know of them, from a {@link DataWriter}
 * @param store the name of the cache's file
 */
record StoredFiles(String text, String store, List<String> names, List<Integer> sizes, List<Problem> warnings) {
    static final Codec<StoredFiles> CODEC = new Codec<>() {
        @Override
        public void write(StoredFiles result, DataOutput out) throws IOException {
            Codec.TEXT.write(result.text, out);
            Codec.TEXT.write(result.store, out);
            CacheCodecs.writeStrings(result.names, out);
            for (int size : result.sizes) {
                out.writeInt(size);
            }
            CacheCodecs.writeProblems(result.warnings, out);
        }

        @Override
        public StoredFiles read(DataInput in) throws IOException {
            String text = Codec.TEXT.read(in);
            String store = Codec.TEXT.read(in);
            List<String> names = CacheCodecs.readStrings(in);
            List<Integer> sizes = new ArrayList<>();
            while (sizes.size() < names.size()) {
                sizes.add(in.readInt());
            }
            return new StoredFiles(text, store, names, sizes, CacheCodecs.readProblems(in));
        }
    };

    /** {@code owner} is any text that no other task of the build uses. */
    static StoredFiles store(Context context, String owner, String text, List<SiteFile> files, List<Problem> warnings)
            throws IOException {
        String store = Sha256.of(owner.getBytes(UTF_8));
        List<Integer> sizes = new ArrayList<>();
        context.write(store, out -> {
            for (SiteFile file : files) {
                sizes.add(out.write(ByteBuffer.wrap(file.bytes())));
            }
        });
        return new StoredFiles(text, store, files.stream().map(SiteFile::name).toList(), sizes, warnings);
    }

    List<SiteFile> files(Context context) {
        Path file = context.outputPath(store);
        List<SiteFile> files = new ArrayList<>();
        long offset = 0;
        for (int i = 0; i < names.size(); i++) {
            long start = offset;
            int size = sizes.get(i);
            files.add(new SiteFile(names.get(i), out -> {
                try (InputStream in = Files.newInputStream(file)) {
                    in.skipNBytes(start);
                    out.write(in.readNBytes(size));
                }
            }));
            offset += size;
        }
        return files;
    }
}
