package waggle.web.build;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.FirstLevelPicture;
import waggle.levels.flight.LevelFingerprint;
import waggle.levels.format.Problem;
import waggle.levels.format.ProblemCode;
import waggle.levels.format.SourceLocation;
import waggle.levels.io.Sha256;
import waggle.levels.model.Level;
import waggle.tooling.asset.AssetResolver;
import waggle.tooling.engine.Codec;
import waggle.tooling.engine.Context;
import waggle.tooling.engine.Engine;
import waggle.tooling.engine.Task;
import waggle.tooling.media.AssetType;
import waggle.tooling.pack.PackCover;
import waggle.tooling.web.LinkPreview;
import waggle.tooling.web.SiteFileNames;
import waggle.tooling.web.SiteImages;
import waggle.web.build.bake.LevelBaker;
import waggle.web.data.DataWriter;
import waggle.web.data.WebLevel;
import waggle.web.data.WebSite;

/**
 * The tasks that bake: one for each level, one for each pack's cover, and one for the menus. The levels may lie inside
 * a zip, where the engine cannot track them, so each task depends on a probe that gives its source's version.
 */
final class BakingTasks {
    static final String LEVEL = "level";

    private static final float COVER_QUALITY = 0.7f;

    /** Takes {@link #keyOf}. Its text is a {@link WebLevel}, then its music's name in the site and in the level. */
    final Task<StoredFiles> level;

    /** Takes a pack's id. Its one file is the cover. */
    final Task<StoredFiles> cover;

    /** Its text is the map of {@link WebSite#files}. */
    final Task<StoredFiles> menus;

    private final Map<String, SourceLevel> levels = new HashMap<>();
    private final Map<String, ExportedPack> packs = new HashMap<>();
    private final Task<String> levelVersion;
    private final Task<String> coverVersion;

    BakingTasks(Engine engine, List<ExportedPack> exported) {
        for (ExportedPack pack : exported) {
            packs.put(pack.id(), pack);
            pack.levels().forEach(each -> levels.put(keyOf(pack, each), each));
        }
        levelVersion = engine.probe(
                "version of level", Codec.TEXT, (context, key) -> levelOf(key).version());
        coverVersion = engine.probe(
                "version of cover",
                Codec.TEXT,
                (context, id) ->
                        packOf(id).coverVersion() + packOf(id).levels().get(0).version());
        level = engine.task(LEVEL, StoredFiles.CODEC, this::bakeLevel);
        cover = engine.task("cover", StoredFiles.CODEC, this::bakeCover);
        menus = engine.task("menus", StoredFiles.CODEC, (context, unused) -> storeMenus(context));
    }

    static String keyOf(ExportedPack pack, SourceLevel level) {
        return pack.id() + "/" + level.source();
    }

    SourceLevel levelOf(String key) {
        return Objects.requireNonNull(levels.get(key));
    }

    private ExportedPack packOf(String id) {
        return Objects.requireNonNull(packs.get(id));
    }

    private StoredFiles bakeLevel(Context context, String key) throws IOException {
        context.run(levelVersion, key);
        SourceLevel source = levelOf(key);
        Level read = source.read();
        // Images are read on several threads, so the set is sorted to give the same order in every build.
        Set<String> unreadable = new ConcurrentSkipListSet<>();
        var art = new BoardArt(read, new LevelAssets(source.file(), unreadable::add));
        String music = read.music() == null ? "" : musicName(AssetResolver.resolve(source.file(), read.music()));
        LevelBaker.BakedArt baked = LevelBaker.bake(read, art, music);

        SiteFile data = DataScripts.of(baked.level().toText());
        SiteFile thumbnail = SiteFile.of("thumbnail", "jpg", LevelBaker.thumbnail(read, art));
        List<SiteFile> files = new ArrayList<>(List.of(data, thumbnail));
        baked.images().forEach((name, bytes) -> files.add(new SiteFile(name, out -> out.write(bytes))));
        var text = new DataWriter();
        new WebLevel(
                        source.source(),
                        source.titleOf(read),
                        LevelFingerprint.of(read),
                        read.theme(),
                        thumbnail.name(),
                        data.name())
                .write(text);
        text.string(music).string(Objects.requireNonNullElse(read.music(), ""));
        List<Problem> warnings = unreadable.stream()
                .map(message -> Problem.warning(
                        ProblemCode.FILE_UNREADABLE,
                        source.name(),
                        SourceLocation.START,
                        message + ". The page shows the built-in art in its place"))
                .toList();
        return StoredFiles.store(context, "level " + key, text.text(), files, warnings);
    }

    private static String musicName(Path file) throws IOException {
        return SiteFileNames.of(
                "music", Sha256.of(file), AssetType.of(file).extensions().get(0).substring(1));
    }

    private StoredFiles bakeCover(Context context, String id) throws IOException {
        context.run(coverVersion, id);
        ExportedPack pack = packOf(id);
        BufferedImage picture = pack.cover() == null
                ? null
                : PackCover.draw(pack.cover(), LinkPreview.WIDTH, LinkPreview.HEIGHT)
                        .orElse(null);
        if (picture == null) {
            SourceLevel first = pack.levels().get(0);
            picture = FirstLevelPicture.paint(first.read(), first.file(), LinkPreview.WIDTH, LinkPreview.HEIGHT);
        }
        return StoredFiles.store(
                context,
                "cover " + id,
                "",
                List.of(SiteFile.of("cover", "jpg", SiteImages.smallJpeg(picture, COVER_QUALITY))),
                List.of());
    }

    private static StoredFiles storeMenus(Context context) throws IOException {
        Map<String, SiteFile> files = MenuFiles.get();
        String text = new DataWriter()
                .map(files, (file, out) -> out.string(file.name()))
                .text();
        return StoredFiles.store(context, "menus", text, List.copyOf(files.values()), List.of());
    }
}
