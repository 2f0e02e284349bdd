package waggle.tooling.pack.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import waggle.levels.io.Sha256;

/** A small pack folder to edit and build. */
public final class SamplePack {
    public final Path folder;
    private final Path scratch;
    private int copies;

    /** Three levels: two share one picture, and the third has another. */
    public SamplePack(Path scratch) throws IOException {
        this.scratch = scratch;
        folder = scratch.resolve("orchard");
        writePackFile("1.0.0", "\"levels/**/*.json\", \"!levels/drafts/**\"");
        write("art/rose.png", png(1));
        write("art/daisy.png", png(2));
        write("levels/1.json", level(100, "../art/rose.png"));
        write("levels/2.json", level(200, "../art/rose.png"));
        write("levels/10.json", level(300, "../art/daisy.png"));
    }

    /** A proven level with no warnings. */
    public static String level(int x, String sprite) {
        return """
                {
                  "width": 1200, "height": 600, "hive": {"x": 80, "y": 300},
                  "objects": [{"type": "flower", "x": %s, "y": 100, "sprite": "%s"}],
                  "proof": {"launch": {"angle": 0, "power": 0}}
                }
                """.formatted(x, sprite);
    }

    /** A PNG of one pixel. All have the same length. */
    public static byte[] png(int pixel) {
        byte[] row = ByteBuffer.allocate(5).put((byte) 0).putInt(pixel).array();
        var deflater = new Deflater(Deflater.NO_COMPRESSION);
        deflater.setInput(row);
        deflater.finish();
        byte[] data = new byte[64];
        data = Arrays.copyOf(data, deflater.deflate(data));
        deflater.end();
        ByteBuffer png = ByteBuffer.allocate(57 + data.length).putLong(0x89504e470d0a1a0aL);
        putChunk(png, "IHDR", new byte[] {0, 0, 0, 1, 0, 0, 0, 1, 8, 6, 0, 0, 0});
        putChunk(png, "IDAT", data);
        putChunk(png, "IEND", new byte[0]);
        return png.array();
    }

    private static void putChunk(ByteBuffer png, String type, byte[] data) {
        var crc = new CRC32();
        crc.update(type.getBytes(UTF_8));
        crc.update(data);
        png.putInt(data.length).put(type.getBytes(UTF_8)).put(data).putInt((int) crc.getValue());
    }

    public void writePackFile(String version, String levels) throws IOException {
        write("pack.json", """
                {"id": "orchard", "name": "Orchard", "version": "%s", "author": "Waggle", "license": "CC0-1.0",
                 "levels": [%s]}
                """.formatted(version, levels));
    }

    public Path write(String path, String text) throws IOException {
        return write(path, text.getBytes(UTF_8));
    }

    public Path write(String path, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.write(folder.resolve(path), bytes);
    }

    public PackResult build() throws IOException {
        return build(PackOptions.DEFAULT);
    }

    /** Builds with a new packer, and asserts that a clean build in another folder gives the same result. */
    PackResult build(PackOptions options) throws IOException {
        return assertMatchesCleanBuild(Packer.of(folder, options).build(), options);
    }

    PackResult assertMatchesCleanBuild(PackResult result, PackOptions options) throws IOException {
        Path copy = scratch.resolve("copy" + ++copies);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Path relative = folder.relativize(file);
                if (!relative.startsWith(".waggle-cache") && !relative.startsWith("dist")) {
                    Files.copy(file, copy.resolve(relative), LinkOption.NOFOLLOW_LINKS);
                }
            }
        }
        PackResult fresh = Packer.of(
                        copy, new PackOptions(null, null, options.layout(), options.dev(), options.strict()))
                .build();
        assertThat(result.fingerprint()).isEqualTo(fresh.fingerprint());
        assertThat(messages(result)).isEqualTo(messages(fresh));
        if (result.ok()) {
            assertThat(digests(result.output())).isEqualTo(digests(fresh.output()));
        }
        return result;
    }

    static PackOptions into(Path out) {
        return new PackOptions(out, null, PackOptions.Layout.ZIP, false, false);
    }

    static List<String> messages(PackResult result) {
        return result.problems().stream()
                .map(problem -> problem.line() + ": " + problem.message())
                .toList();
    }

    /** A zip's entries, in order. */
    public static Map<String, byte[]> entries(Path zip) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.put(entry.getName(), in.readAllBytes());
            }
        }
        return entries;
    }

    private static Map<String, String> digests(Path output) throws IOException {
        Map<String, String> digests = new TreeMap<>();
        try (Stream<Path> files = Files.walk(output)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                digests.put(output.relativize(file).toString(), Sha256.of(Files.readAllBytes(file)));
            }
        }
        return digests;
    }
}
