package waggle.editor.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import waggle.editor.file.Prompts.Choice;
import waggle.editor.file.Prompts.FileType;
import waggle.editor.operation.AssetPaths;
import waggle.levels.io.FileErrors;
import waggle.levels.io.FileKinds;
import waggle.levels.io.FileNames;
import waggle.levels.io.FolderEntries;
import waggle.levels.io.Ownership;
import waggle.levels.io.PortableNames;
import waggle.levels.io.SafeFiles;
import waggle.levels.model.FieldType;
import waggle.tooling.asset.AssetCheck;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.media.AssetException;
import waggle.tooling.pack.format.PackFile;

/** Lets the user choose images and music, and offers to copy in files from outside the pack or the level's folder. */
public final class AssetImport {
    private final DocumentFile documentFile;
    private final Prompts prompts;

    public AssetImport(DocumentFile documentFile, Prompts prompts) {
        this.documentFile = documentFile;
        this.prompts = prompts;
    }

    /** Calls back with paths relative to the level file. Only a sprite may have several, one for each frame. */
    public void choose(FieldType type, Consumer<List<String>> answer) {
        Optional<Path> level = documentFile.file();
        if (level.isEmpty()) {
            prompts.ask(
                    "Save the level first",
                    "Pictures and music are kept beside the level's file, so it needs one.",
                    List.of(
                            new Choice("save", "Save…", () -> documentFile.save(() -> choose(type, answer))),
                            Choice.CANCEL));
            return;
        }
        Consumer<List<Path>> onChosen = files -> importFiles(level.get(), files, type != FieldType.MUSIC, answer);
        switch (type) {
            case SPRITE ->
                prompts.chooseFiles(
                        "Choose a picture, or one for each frame", FileType.IMAGE, documentFile.folder(), onChosen);
            case MUSIC ->
                prompts.chooseFile(
                        "Choose music", FileType.MUSIC, documentFile.folder(), file -> onChosen.accept(List.of(file)));
            default ->
                prompts.chooseFile(
                        "Choose a picture",
                        FileType.IMAGE,
                        documentFile.folder(),
                        file -> onChosen.accept(List.of(file)));
        }
    }

    /** Calls back with a picture's path within the pack. */
    public void chooseCover(Path packFolder, Consumer<String> answer) {
        prompts.chooseFile(
                "Choose a cover",
                FileType.IMAGE,
                packFolder,
                file -> importFiles(
                        packFolder.resolve(PackFile.NAME), List.of(file), true, paths -> answer.accept(paths.get(0))));
    }

    /**
     * Returns the file that a level under {@code root} should refer to. A picture or music file from outside is copied
     * in.
     */
    static Path copyIfOutside(Path file, Path root) throws IOException {
        for (boolean image : List.of(true, false)) {
            if (!isInside(root, file) && validate(file, image).isEmpty()) {
                return copy(file, assetFolder(root, image));
            }
        }
        return file;
    }

    private static Path assetFolder(Path root, boolean image) {
        return FolderEntries.spelledAsOnDisk(root, image ? "art" : "music");
    }

    private void importFiles(Path level, List<Path> files, boolean image, Consumer<List<String>> answer) {
        for (Path file : files) {
            Optional<String> error = validate(file, image);
            if (error.isPresent()) {
                prompts.error("That file cannot be used", FileNames.of(file) + " " + error.get() + ".");
                return;
            }
        }
        Optional<Path> pack = AssetResolver.packFolderOf(level);
        Path root = pack.orElse(AssetPaths.folderOf(level));
        if (files.stream().allMatch(file -> isInside(root, file))) {
            answerWithReferences(level, files, answer);
            return;
        }
        Path assetFolder = assetFolder(root, image);
        Choice copy = new Choice("copy", "Copy", () -> copyIn(level, root, assetFolder, files, answer));
        Choice useInPlace =
                new Choice("useInPlace", "Use it where it is", () -> answerWithReferences(level, files, answer));
        prompts.ask(
                pack.isPresent() ? "Copy it into the pack?" : "Copy it beside the level?",
                "A pack can only hold files from its own folder. The copy goes to " + assetFolder + ".",
                pack.isPresent() ? List.of(copy, Choice.CANCEL) : List.of(copy, useInPlace, Choice.CANCEL));
    }

    private void copyIn(Path level, Path root, Path assetFolder, List<Path> files, Consumer<List<String>> answer) {
        List<Path> copies = new ArrayList<>();
        try {
            for (Path file : files) {
                copies.add(isInside(root, file) ? file : copy(file, assetFolder));
            }
        } catch (IOException e) {
            prompts.error("The file was not copied", assetFolder + ": " + FileErrors.cause(e));
            return;
        }
        answerWithReferences(level, copies, answer);
    }

    private void answerWithReferences(Path level, List<Path> files, Consumer<List<String>> answer) {
        List<String> references;
        try {
            references = files.stream()
                    .map(file -> FolderEntries.spelledAsOnDisk(AssetPaths.folderOf(file), FileNames.of(file)))
                    .map(file -> AssetPaths.relative(AssetPaths.folderOf(level), file))
                    .sorted(FileNames::compareNatural)
                    .toList();
        } catch (IllegalArgumentException e) {
            prompts.error("That file cannot be used where it is", "It is on another drive than the level. Copy it in.");
            return;
        }
        answer.accept(references);
    }

    /** Reuses an existing file with the same name and content, and never overwrites a different one. */
    private static Path copy(Path file, Path assetFolder) throws IOException {
        String name = PortableNames.of(FileNames.of(file));
        Path same = FolderEntries.spelledAsOnDisk(assetFolder, name);
        if (FileKinds.isFile(same) && Files.mismatch(file, same) < 0) {
            return same;
        }
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        Path copy = FolderEntries.unusedFile(assetFolder, name.substring(0, dot), name.substring(dot));
        SafeFiles.copy(file, copy, Ownership.NEW_FILE);
        return copy;
    }

    private static Optional<String> validate(Path file, boolean image) {
        try {
            return AssetCheck.usable(file).type().isImage() == image
                    ? Optional.empty()
                    : Optional.of(image ? "is not a picture" : "is not music");
        } catch (AssetException e) {
            return Optional.ofNullable(e.getMessage());
        } catch (IOException e) {
            return Optional.of("cannot be read: " + FileErrors.cause(e));
        }
    }

    private static boolean isInside(Path root, Path file) {
        return file.toAbsolutePath().normalize().startsWith(root);
    }
}
