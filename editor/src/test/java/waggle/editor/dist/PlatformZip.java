package waggle.editor.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import waggle.game.system.DesktopPlatform;
import waggle.tooling.version.AppVersion;

/** One of the zips that the {@code zips} profile builds, opened for reading. */
final class PlatformZip implements AutoCloseable {
    static final String FOLDER_PROPERTY = "waggle.zips";
    static final Pattern NATIVE_LIBRARY = Pattern.compile(".*\\.(dll|dylib|jnilib|so)");

    private final FileSystem files;

    PlatformZip(DesktopPlatform platform) throws IOException {
        files = FileSystems.newFileSystem(
                Path.of(System.getProperty(FOLDER_PROPERTY), platform.zipName(AppVersion.number())),
                Map.of("enablePosixFileAttributes", true));
    }

    Path path(String name) {
        return files.getPath("waggle-" + AppVersion.number(), name);
    }

    String text(String name) throws IOException {
        return new String(Files.readAllBytes(path(name)), UTF_8);
    }

    List<String> jars() throws IOException {
        try (Stream<Path> jars = Files.list(path("lib"))) {
            return jars.map(jar -> jar.getFileName().toString()).toList();
        }
    }

    /** Unpacks the programs into {@code folder}, with their permissions where it can hold them. */
    void unpackTo(Path folder) throws IOException {
        for (String name : List.of("bin", "lib", "options")) {
            Path target = Files.createDirectories(folder.resolve(name));
            try (Stream<Path> entries = Files.list(path(name))) {
                for (Path entry : entries.toList()) {
                    Path copy =
                            Files.copy(entry, target.resolve(entry.getFileName().toString()));
                    copy.toFile()
                            .setExecutable(
                                    Files.getPosixFilePermissions(entry).contains(PosixFilePermission.OWNER_EXECUTE));
                }
            }
        }
    }

    /** The contents of the entries of a jar whose names match, by their names without folders. */
    Map<String, byte[]> entries(String jar, Pattern names) throws IOException {
        Map<String, byte[]> found = new TreeMap<>();
        try (var in = new ZipInputStream(Files.newInputStream(path("lib/" + jar)))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                if (names.matcher(name).matches()) {
                    found.put(name, in.readAllBytes());
                }
            }
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        files.close();
    }
}
