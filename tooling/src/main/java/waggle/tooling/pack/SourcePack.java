package waggle.tooling.pack;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import waggle.levels.format.ParseResult;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.FileNames;
import waggle.tooling.asset.AssetFolder;
import waggle.tooling.media.AssetException;
import waggle.tooling.pack.format.LevelFileList;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.pack.format.PackFile;
import waggle.tooling.pack.format.PackInfo;
import waggle.tooling.pack.format.PackLevel;

/** A folder with a pack.json. It opens as long as that file is valid, even if its levels are not. */
record SourcePack(Path location, PackInfo info, List<PackLevel> levels) implements Pack {
    static SourcePack open(Path folder) throws PackException {
        if (!Files.exists(folder.resolve(PackFile.NAME))) {
            throw new PackException(ProblemCode.NOT_A_PACK, folder, PackFile.MISSING_MESSAGE);
        }
        ParseResult<PackInfo> parsed = PackFile.read(folder);
        PackInfo info = parsed.value().orElseThrow(() -> new PackException(parsed.problems()));
        List<PackLevel> levels = LevelFileList.find(folder, info.levels(), SourceLocation.START).sources().stream()
                .map(source -> new PackLevel(FileNames.toNfc(source), folder.resolve(source)))
                .toList();
        return new SourcePack(folder, info, levels);
    }

    @Override
    public Optional<Path> cover() {
        String cover = info.cover();
        try {
            return cover == null
                    ? Optional.empty()
                    : Optional.of(new AssetFolder(location).find(AssetFolder.join("", cover)));
        } catch (AssetException reportedByCheck) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {}
}
