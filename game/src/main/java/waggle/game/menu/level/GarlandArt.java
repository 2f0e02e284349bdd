package waggle.game.menu.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.game.art.draw.CachedBitmap;
import waggle.levels.model.Flower;
import waggle.levels.model.Hive;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Prop;
import waggle.levels.model.Theme;
import waggle.levels.play.Display;

/** The background of a celebration: a theme's ground, with a garland of its flowers and leaves round the edge. */
final class GarlandArt {
    private static final int FLOWERS = 46;

    private GarlandArt() {}

    /** Fills an image of this many pixels. */
    static CachedBitmap paint(Theme theme, int width, int height) {
        double scale = new Display(width, height, 1).scale();
        return new BoardArt(level(theme, width / scale, height / scale), LevelAssets.none())
                .tile(PaintDepth.EVERYTHING, scale, 0, 0, width, height);
    }

    static Flower flower(int number, double x, double y, double radius) {
        Flower.Species[] species = Flower.Species.values();
        return new Flower(
                "flower-" + number,
                x,
                y,
                radius,
                10,
                false,
                species[number % species.length],
                "",
                null,
                "",
                JsonExtras.NONE);
    }

    private static Level level(Theme theme, double width, double height) {
        var random = new Random(1);
        List<LevelObject> leaves = new ArrayList<>();
        List<LevelObject> flowers = new ArrayList<>();
        for (int i = 0; i < FLOWERS; i++) {
            // The flowers lie on a superellipse, which is between an ellipse and the window's rectangle.
            double angle = 2 * Math.PI * i / FLOWERS;
            double reach = 1 / Math.pow(Math.pow(Math.cos(angle), 6) + Math.pow(Math.sin(angle), 6), 1.0 / 6);
            double x = width / 2 + (width / 2 - 62) * reach * Math.cos(angle);
            double y = height / 2 + (height / 2 + 6) * reach * Math.sin(angle);
            Prop.Look look = i % 2 == 0 ? Prop.Look.FERN : Prop.Look.LEAVES;
            leaves.add(new Prop("leaves-" + i, x, y, 70, random.nextInt(360), look, null, "", JsonExtras.NONE));
            flowers.add(flower(i, x + random.nextInt(-26, 26), y, random.nextInt(30, 48)));
        }
        leaves.addAll(flowers);
        // The hive is put in the middle, where the card covers it.
        var hive = new Hive(width / 2, height / 2, 40, 0, null, JsonExtras.NONE);
        return Level.empty("", (int) Math.ceil(width), (int) Math.ceil(height), hive)
                .with("theme", theme)
                .withObjects(leaves);
    }
}
