package waggle.editor.operation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** How levels name the files that they use: relative to their own folder, with forward slashes. */
public final class AssetPaths {
    private AssetPaths() {}

    public static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    /**
     * The path of {@code file} relative to {@code folder}. Throws an {@link IllegalArgumentException} if there is none,
     * for example because the file is on another drive.
     */
    public static String relative(Path folder, Path file) {
        return real(folder)
                .relativize(real(file))
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }

    /** Maps an asset path for a level that moves between folders. A path that cannot be made relative is unchanged. */
    public static UnaryOperator<String> relocation(String oldFolder, Path newFolder) {
        return reference -> {
            try {
                Path old = newFolder.getFileSystem().getPath(oldFolder);
                return old.equals(newFolder)
                        ? reference
                        : relative(newFolder, real(old).resolve(reference));
            } catch (IllegalArgumentException e) {
                return reference;
            }
        };
    }

    /** Resolves symbolic links to folders, because {@code ..} is relative to the real folder. */
    private static Path real(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        try {
            return Files.isDirectory(absolute) ? absolute.toRealPath() : inRealFolder(absolute);
        } catch (IOException e) {
            return absolute;
        }
    }

    private static Path inRealFolder(Path path) {
        Path parent = path.getParent();
        return parent == null ? path : real(parent).resolve(path.getFileName());
    }
}
