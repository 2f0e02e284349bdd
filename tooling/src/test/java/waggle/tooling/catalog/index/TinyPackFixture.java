package waggle.tooling.catalog.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import waggle.levels.io.Sha256;
import waggle.levels.model.JsonExtras;
import waggle.tooling.pack.build.SamplePack;
import waggle.tooling.pack.format.Manifest;
import waggle.tooling.pack.format.PackInfo;

/** Makes built packs of one level, quickly enough to make thousands. */
public final class TinyPackFixture {
    private static final String LEVEL = "{\"width\": 800, \"height\": 600, \"hive\": {\"x\": 80, \"y\": 300}}";

    private TinyPackFixture() {}

    public static PackInfo info(String id, String version) {
        return new PackInfo(id, "", version, "", "", "", null, false, List.of(), JsonExtras.NONE);
    }

    /** Writes {@code <id>-<version>.beepack} into the folder. */
    public static Path write(Path folder, String id, String version) throws IOException {
        return write(folder, info(id, version));
    }

    /** If the pack names a cover, it gets one. */
    public static Path write(Path folder, PackInfo info) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>(Map.of("levels/1.json", LEVEL.getBytes(UTF_8)));
        if (info.cover() != null) {
            entries.put(info.cover(), SamplePack.png(0x3366ccff));
        }
        Map<String, Manifest.FileChecksum> sums = new LinkedHashMap<>();
        entries.forEach((name, bytes) -> sums.put(name, new Manifest.FileChecksum(Sha256.of(bytes), bytes.length)));
        List<String> levels = List.of("levels/1.json");
        entries.put(Manifest.NAME, new Manifest(info, levels, levels, sums).toBytes());
        Path file = Files.createDirectories(folder).resolve(info.builtName() + PackInfo.EXTENSION);
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return file;
    }
}
