package waggle.game.art.board;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.object.FlowerView;
import waggle.game.art.object.ObjectIcon;
import waggle.game.art.object.ObjectViews;
import waggle.game.art.sprite.HiveSprites;
import waggle.game.art.sprite.InsectSprites;
import waggle.levels.model.Flower;
import waggle.levels.model.Kind;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Theme;
import waggle.levels.play.object.SpriteState;

/**
 * The larger pictures of menus and windows, and the palette's icons. Sizes are device pixels, and images are cached.
 */
public final class MenuImages {
    private static final double LOGO_WIDTH = 680;
    private static final double LOGO_HEIGHT = 260;
    private static final double BACKDROP_WIDTH = 1280;
    private static final double BACKDROP_HEIGHT = 720;
    private static final double ICON_UNITS = 128;

    /** This heading points the bee towards the viewer, which puts its face the right way up. */
    private static final double PORTRAIT_HEADING = 65;

    /** A flower in the backdrop, with its place in the backdrop's own units. */
    private record BackdropFlower(Flower.Species species, double x, double y, double radius) {}

    private static final List<BackdropFlower> BACKDROP_FLOWERS = List.of(
            new BackdropFlower(Flower.Species.CORNFLOWER, -400, 262, 24),
            new BackdropFlower(Flower.Species.DAISY, -560, 305, 38),
            new BackdropFlower(Flower.Species.POPPY, -465, 325, 34),
            new BackdropFlower(Flower.Species.BLOSSOM, -350, 335, 27),
            new BackdropFlower(Flower.Species.DAISY, 420, 268, 25),
            new BackdropFlower(Flower.Species.CROCUS, 590, 255, 30),
            new BackdropFlower(Flower.Species.POPPY, 530, 320, 42),
            new BackdropFlower(Flower.Species.CORNFLOWER, 430, 338, 29),
            new BackdropFlower(Flower.Species.BLOSSOM, 615, 335, 30));

    private MenuImages() {}

    public static int logoHeight(int width) {
        return (int) (width * LOGO_HEIGHT / LOGO_WIDTH);
    }

    /** The game's name with its bee. */
    public static CachedBitmap logo(int width) {
        return CachedBitmap.of(logoFigure(width));
    }

    /** A sunny landscape that fills this size. */
    public static CachedBitmap backdrop(int width, int height) {
        return CachedBitmap.of(backdropFigure(width, height));
    }

    public static CachedBitmap gameIcon(int size) {
        return CachedBitmap.of(appIcon(size, false));
    }

    public static CachedBitmap editorIcon(int size) {
        return CachedBitmap.of(appIcon(size, true));
    }

    /** A typical object of a kind, in a square. */
    public static CachedBitmap of(Kind kind, int size) {
        return of(ObjectViews.of(kind).iconSample(), Theme.MEADOW, size);
    }

    /** Any object in a theme's art, in a square, such as a flower of one species or a prop with one look. */
    public static CachedBitmap of(LevelObject sample, Theme theme, int size) {
        return CachedBitmap.of(new ObjectIcon(sample, theme, size / 2.0));
    }

    public static CachedBitmap hive(int size) {
        return CachedBitmap.of(HiveSprites.SVG.disc(size / 2.3, 1.15));
    }

    /** The bee, facing the viewer. */
    public static CachedBitmap bee(int size) {
        return CachedBitmap.of(
                Figures.stack(size / 2.0, InsectSprites.portrait(size / 2.8).rotated(PORTRAIT_HEADING)));
    }

    static Figure logoFigure(int width) {
        double unit = width / LOGO_WIDTH;
        Figure name =
                new BuiltInSvg.SvgFigure(new BuiltInSvg("logo", "logo"), unit, width / 2.0, LOGO_HEIGHT * unit / 2);
        return new Overlaid(
                name, List.of(InsectSprites.portrait(36 * unit).rotated(35).shifted(284 * unit, -80 * unit)));
    }

    static Figure backdropFigure(int width, int height) {
        double unit = Math.max(width / BACKDROP_WIDTH, height / BACKDROP_HEIGHT);
        List<Figure> overlays = new ArrayList<>();
        overlays.add(new BuiltInSvg("hive", "skep").disc(78 * unit, 1.2).shifted(-408 * unit, -36 * unit));
        for (BackdropFlower flower : BACKDROP_FLOWERS) {
            overlays.add(FlowerView.figure(flower.species(), SpriteState.NORMAL, flower.radius() * unit)
                    .shifted(flower.x() * unit, flower.y() * unit));
        }
        return new Overlaid(
                new BuiltInSvg.SvgFigure(new BuiltInSvg("backdrop", "backdrop"), unit, width / 2.0, height / 2.0),
                overlays);
    }

    static Figure appIcon(int size, boolean editor) {
        double unit = size / ICON_UNITS;
        Figure cell = new BuiltInSvg.SvgFigure(new BuiltInSvg("icon", "cell"), unit, size / 2.0, size / 2.0);
        Figure bee = InsectSprites.portrait(36 * unit).rotated(PORTRAIT_HEADING);
        return new Overlaid(
                cell,
                editor
                        ? List.of(
                                bee,
                                new BuiltInSvg.SvgFigure(
                                        new BuiltInSvg("icon", "pencil"), unit, size / 2.0, size / 2.0))
                        : List.of(bee));
    }

    /** A figure with others on top of it. */
    private record Overlaid(Figure figure, List<Figure> overlays) implements Figures.FigureWrapper {
        @Override
        public void draw(Graphics2D g) {
            Figures.stack(0, figure, new Figures.Stacked(0, overlays)).draw(g);
        }
    }
}
