package waggle.benchmarks.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;
import waggle.tooling.pack.build.PackOptions;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;

/** A small pack, as source and built, for the readers that need files. */
final class FuzzPack {
    static final String SVG =
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"8\" height=\"8\"><style>a{fill:url(#g)}</style>"
                    + "<use href=\"#g\"/></svg>";
    private static final String MANIFEST = "manifest.json";

    final Path source;
    final Path scratch;
    private final Path cache;
    private final byte[] cacheBytes;
    private final Path built;
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    FuzzPack(Path folder) throws IOException {
        source = folder.resolve("source");
        scratch = folder.resolve("input.beepack");
        cache = source.resolve(".waggle-cache/results");
        SafeFiles.write(
                source.resolve("pack.json"),
                Ownership.NAMED_BY_USER,
                "{\"id\": \"p\", \"version\": \"1\", \"name\": \"P\", \"levels\": [\"**/{a,b}*.json\", \"!x/[c-d]?\"]}");
        SafeFiles.write(source.resolve("a.svg"), Ownership.NAMED_BY_USER, SVG);
        RecordWriter.save(
                Level.empty("A", 400, 400, Hive.at(99, 99)).with("background", "a.svg"),
                source.resolve("a.json"),
                Ownership.NAMED_BY_USER);
        Files.deleteIfExists(cache);
        built = Files.copy(
                Objects.requireNonNull(build().output()),
                folder.resolve("good.beepack"),
                StandardCopyOption.REPLACE_EXISTING);
        cacheBytes = Files.readAllBytes(cache);
        try (ZipFile zip = new ZipFile(built.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
    }

    byte[] builtPack() throws IOException {
        return Files.readAllBytes(built);
    }

    byte[] manifest() {
        return Objects.requireNonNull(entries.get(MANIFEST));
    }

    byte[] packWithManifest(byte[] manifest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getKey().equals(MANIFEST) ? manifest : entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    byte[] cacheWithoutChecksum() {
        return Arrays.copyOf(cacheBytes, cacheBytes.length - Integer.BYTES);
    }

    /** Appends a valid checksum, so that fuzzed input reaches the parser. */
    void buildWithCache(byte[] bytes) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        Files.write(
                cache,
                ByteBuffer.allocate(bytes.length + Integer.BYTES)
                        .put(bytes)
                        .putInt((int) checksum.getValue())
                        .array());
        build();
    }

    private PackResult build() throws IOException {
        return Packer.of(source, PackOptions.DEFAULT).build();
    }
}
