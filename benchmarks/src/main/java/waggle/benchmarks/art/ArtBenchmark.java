package waggle.benchmarks.art;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.levels.model.Level;

/**
 * Paints tiles from all over a small board, a large board and the largest board. A scrolling view needs at most a few
 * tiles per frame.
 */
public final class ArtBenchmark {
    private static final int TILE = 256;
    private static final int TILES = 1_000;

    private ArtBenchmark() {}

    public static void main(String[] arguments) {
        for (int objects : new int[] {50, 5_000, 50_000}) {
            Level level = GeneratedLevels.crowded(objects);
            var art = new BoardArt(level, LevelAssets.none());
            var random = new Random(objects);
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < TILES; i++) {
                int left = random.nextInt((int) level.width() - TILE);
                int top = random.nextInt((int) level.height() - TILE);
                long start = System.nanoTime();
                art.paint(PaintDepth.EVERYTHING, 1, left, top, TILE, TILE);
                millis.add((System.nanoTime() - start) / 1e6);
            }
            Stopwatch.report(
                    "A " + TILE + " px tile among " + objects + " objects, median ms", Stopwatch.median(millis), "");
        }
    }
}
