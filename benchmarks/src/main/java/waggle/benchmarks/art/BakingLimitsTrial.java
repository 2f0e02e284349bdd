package waggle.benchmarks.art;

import java.util.regex.Pattern;
import waggle.benchmarks.Stopwatch;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.levels.model.Level;
import waggle.tooling.catalog.index.ByteSize;
import waggle.web.build.bake.LevelBaker;

/**
 * Bakes levels at the format's limits for the web, and prints the time and the size of each. An argument is a regular
 * expression that picks the cases. A level that needs more than the heap ends the trial with an error.
 */
public final class BakingLimitsTrial {
    private BakingLimitsTrial() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Pattern wanted = Pattern.compile(args.length == 0 ? "" : args[0]);
        for (LimitLevels.LimitCase limit : LimitLevels.all()) {
            if (wanted.matcher(limit.name()).find()) {
                Level level = limit.level().apply(1);
                long start = System.nanoTime();
                var art = new BoardArt(level, LevelAssets.none());
                LevelBaker.BakedArt baked = LevelBaker.bake(level, art, "");
                long bytes = baked.level().toText().length()
                        + LevelBaker.thumbnail(level, art).length
                        + baked.images().values().stream()
                                .mapToLong(image -> image.length)
                                .sum();
                Stopwatch.report(
                        limit.name() + ", s",
                        (System.nanoTime() - start) / 1e9,
                        ByteSize.text(bytes) + " in " + baked.images().size() + " images and a script");
            }
        }
    }
}
