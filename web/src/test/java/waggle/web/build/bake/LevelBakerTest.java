package waggle.web.build.bake;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waggle.game.art.asset.LevelAssets;
import waggle.game.art.board.BoardArt;
import waggle.game.art.board.PaintDepth;
import waggle.game.art.draw.CachedBitmap;
import waggle.game.art.draw.Drawing;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.PaintTarget;
import waggle.game.art.draw.SpriteAnimation;
import waggle.game.art.object.LineView;
import waggle.game.art.object.ObjectViews;
import waggle.game.art.sprite.BadgeFigures;
import waggle.game.art.sprite.PollenSprites;
import waggle.levels.model.Flower;
import waggle.levels.model.Hive;
import waggle.levels.model.Kind;
import waggle.levels.model.Level;
import waggle.levels.model.LevelObject;
import waggle.levels.model.Linked;
import waggle.levels.model.Moving;
import waggle.levels.model.Point;
import waggle.levels.model.RectangularObject;
import waggle.levels.model.RoundObject;
import waggle.levels.model.Sprite;
import waggle.levels.model.SwitchMode;
import waggle.levels.model.Theme;
import waggle.levels.play.board.CarriedPollen;
import waggle.levels.play.object.Badge;
import waggle.levels.play.object.ObjectAnimators;
import waggle.levels.play.object.SpriteState;
import waggle.tooling.media.image.Bitmaps;
import waggle.tooling.web.SiteImages;
import waggle.web.data.BakedLevel;
import waggle.web.data.Picture;
import waggle.web.data.SpriteLayer;

/** Draws baked pictures as the page does, and compares the result with what the desktop game paints. */
class LevelBakerTest {
    private static final int SIDE = 400;
    private static final double SCALE = 2;

    /** The mean difference in a channel, out of 255, that resampling and 256 colours may cause. */
    private static final double TOLERANCE = 9;

    @TempDir
    Path folder;

    private record BakedView(
            Level level, BoardArt art, BakedLevel baked, Map<String, byte[]> files, List<BufferedImage> images) {
        void draw(Graphics2D g, Picture picture) {
            var own = (Graphics2D) g.create();
            own.translate(picture.left(), picture.top());
            own.scale(picture.width() / picture.sourceWidth(), picture.height() / picture.sourceHeight());
            own.drawImage(
                    images.get(picture.image())
                            .getSubimage(
                                    picture.sourceX(),
                                    picture.sourceY(),
                                    picture.sourceWidth(),
                                    picture.sourceHeight()),
                    0,
                    0,
                    null);
        }

        void draw(Graphics2D g, List<SpriteLayer> layers, double seconds, double heading) {
            for (SpriteLayer layer : layers) {
                var own = (Graphics2D) g.create();
                own.rotate(Math.toRadians(layer.rotationAt(seconds, heading)));
                draw(own, layer.frameAt(seconds));
            }
        }
    }

    private static Level level(LevelObject... objects) {
        return Level.empty("Test", 300, 200, Hive.at(50, 50)).withObjects(List.of(objects));
    }

    private BakedView bake(Level level) throws IOException {
        var art = new BoardArt(level, new LevelAssets(folder.resolve("level.json"), Assertions::fail));
        LevelBaker.BakedArt result = LevelBaker.bake(level, art, "");
        BakedLevel baked = BakedLevel.parse(result.level().toText());
        List<BufferedImage> images = new ArrayList<>();
        for (String name : baked.images()) {
            images.add(ImageIO.read(new ByteArrayInputStream(result.images().get(name))));
        }
        return new BakedView(level, art, baked, result.images(), images);
    }

    /** The origin is in the middle of the image. */
    private static BufferedImage painted(double scale, Consumer<Graphics2D> painter) {
        BufferedImage image = Bitmaps.blank(SIDE, SIDE);
        Graphics2D g = Bitmaps.graphics(image);
        g.translate(SIDE / 2, SIDE / 2);
        g.scale(scale, scale);
        painter.accept(g);
        return image;
    }

    private static BufferedImage painted(Figure figure) {
        BufferedImage pixels = CachedBitmap.of(figure).pixels();
        return painted(1, g -> g.drawImage(pixels, -pixels.getWidth() / 2, -pixels.getHeight() / 2, null));
    }

    /** The mean over the pixels that either image covers. */
    private static double difference(BufferedImage first, BufferedImage second) {
        int[] a = Bitmaps.data(first);
        int[] b = Bitmaps.data(second);
        return IntStream.range(0, a.length)
                .filter(i -> (a[i] | b[i]) != 0)
                .flatMap(i -> IntStream.of(0, 8, 16, 24)
                        .map(shift -> Math.abs((a[i] >> shift & 0xff) - (b[i] >> shift & 0xff))))
                .average()
                .orElseThrow();
    }

    private static void assertLooksLike(
            BakedView view, List<SpriteLayer> layers, SpriteAnimation desktop, String what) {
        for (double seconds : new double[] {0, 0.13}) {
            assertThat(difference(
                            painted(SCALE, g -> view.draw(g, layers, seconds, 135)),
                            painted(desktop.figure(desktop.frameAt(seconds), 135))))
                    .as("%s at %s s", what, seconds)
                    .isLessThan(TOLERANCE);
        }
    }

    @Test
    void everyStateOfEveryKindLooksAsOnTheDesktop() throws IOException {
        List<LevelObject> objects = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            LevelObject object = ObjectViews.of(kind).iconSample().with("id", kind.name());
            // A large whirlwind has fewer frames at a larger scale.
            object = object instanceof RoundObject round && round.radius() > 60 ? object.with("radius", 60.0) : object;
            object = object instanceof Linked ? object.with("to", kind.name()) : object;
            objects.add(object.descriptor().field("when").isPresent() ? object.with("when", "door") : object);
        }
        BakedView view = bake(level().withObjects(objects));

        for (int i = 0; i < objects.size(); i++) {
            LevelObject object = objects.get(i);
            assertThat(view.baked.isStatic(i)).isEqualTo(view.art.isStatic(i));
            if (!view.art.isStatic(i) && !(ObjectViews.of(object) instanceof LineView)) {
                List<SpriteState> states =
                        new ArrayList<>(ObjectAnimators.of(object).states());
                states.addAll(
                        object.when().isEmpty() || object instanceof Moving ? List.of() : List.of(SpriteState.ABSENT));
                for (SpriteState state : states) {
                    assertLooksLike(
                            view,
                            view.baked.sprite(i).layers(state),
                            view.art.look(object, state, SCALE),
                            object.id() + " " + state);
                }
            }
        }
        for (SpriteState state : List.of(SpriteState.NORMAL, SpriteState.RESTING, SpriteState.SPENT)) {
            assertLooksLike(view, view.baked.bee().layers(state), view.art.bee(state, SCALE), "bee " + state);
        }
        assertLooksLike(view, view.baked.hive().layers(SpriteState.NORMAL), view.art.hive(SCALE), "hive");
        assertThat(view.baked.bee().layers(SpriteState.NORMAL))
                .extracting(SpriteLayer::turns)
                .containsExactly(false, true);
    }

    @Test
    void aChangingWallIsTiledInEachState() throws IOException {
        LevelObject wall = Kind.WALL
                .create("w", 0, 0)
                .with("points", List.of(new Point(20, 30), new Point(280, 170)))
                .with("breaksAt", 300.0)
                .with("when", "!door");
        BakedView view = bake(level(wall));

        for (SpriteState state :
                List.of(SpriteState.NORMAL, SpriteState.ACTIVE, SpriteState.SPENT, SpriteState.ABSENT)) {
            double scale = 1.25;
            BufferedImage desktop = Bitmaps.blank(SIDE, SIDE);
            ((LineView) ObjectViews.of(wall))
                    .lineArt(view.art.context(), state, scale)
                    .paint(PaintTarget.over(
                            desktop.createGraphics(),
                            scale,
                            new Rectangle(-SIDE / 2 + 188, -SIDE / 2 + 125, SIDE, SIDE)));
            BufferedImage page = painted(scale, g -> {
                g.translate(150 - 188 / scale, 0);
                view.draw(g, view.baked.sprite(0).layers(state), 0, 0);
            });
            assertThat(difference(page, desktop)).as("%s", state).isLessThan(TOLERANCE / 2);
        }
    }

    @Test
    void theGroundCoversAllThatIsNotTheOutsideColor() throws IOException {
        BakedView view = bake(level(Kind.WALL.create("w", 150, 100)));
        double scale = 0.375;

        BufferedImage page = painted(scale, g -> {
            g.setColor(new Color(view.baked.outsideColor()));
            g.fillRect(-1000, -1000, 2000, 2000);
            view.baked.ground().forEach(picture -> view.draw(g, picture));
        });

        assertThat(difference(page, view.art.paint(PaintDepth.HINTS, scale, -SIDE / 2, -SIDE / 2, SIDE, SIDE)))
                .isLessThan(TOLERANCE / 2);
    }

    @Test
    void badgesAndPollenArePutTogetherFromTheirParts() throws IOException {
        LevelObject button = Kind.SWITCH.create("a", 100, 100).with("signal", "door");
        LevelObject poppy = Kind.FLOWER.create("f", 200, 100).with("species", Flower.Species.POPPY);
        BakedView view = bake(level(
                        button,
                        button.with("id", "b"),
                        button.with("id", "c").with("signal", "clock").with("mode", SwitchMode.TIMER),
                        Kind.WALL.create("w", 150, 100).with("breaksAt", 300.0),
                        poppy,
                        poppy.with("id", "g"))
                .with("chain", 2));

        for (Badge badge : List.of(
                new Badge.SignalSymbol(0, 15, 0, 2),
                new Badge.SignalSymbol(1, 15, 7, 0),
                new Badge.SignalSymbol(-1, 13, 0, 0),
                new Badge.Counter(1, 12),
                new Badge.SpeedDial(0, 15),
                new Badge.SpeedDial(Badge.SpeedDial.STEPS, 15),
                new Badge.SpeciesHead(Flower.Species.POPPY, 13))) {
            BufferedImage page = painted(
                    SCALE * badge.radius() / Badge.USUAL_RADIUS,
                    g -> view.baked.badges().of(badge).forEach(part -> view.draw(g, part)));
            assertThat(difference(page, painted(BadgeFigures.of(badge, SCALE))))
                    .as("%s", badge)
                    .isLessThan(TOLERANCE);
        }
        var pollen = new CarriedPollen(Flower.Species.POPPY, 2, 1, 0, 1);
        assertThat(difference(
                        painted(SCALE, g -> view.draw(g, view.baked.badges().tag(pollen))),
                        painted(PollenSprites.tag(
                                Flower.Species.POPPY, 2, true, SCALE * CarriedPollen.TAG_HALF_HEIGHT))))
                .isLessThan(TOLERANCE);
        assertThat(difference(
                        painted(SCALE, g -> view.draw(g, view.baked.badges().baskets(pollen))),
                        painted(PollenSprites.baskets(
                                Flower.Species.POPPY,
                                1,
                                SCALE * view.level.physics().beeRadius()))))
                .isLessThan(TOLERANCE);
    }

    @Test
    void aLevelsOwnPicturesAreAnimatedAndTurnWithAnInsect() throws IOException {
        for (Color color : List.of(Color.RED, Color.BLUE)) {
            BufferedImage frame = Bitmaps.blank(64, 32);
            Drawing.fill(frame.createGraphics(), new Rectangle(40, 32), color);
            Files.write(folder.resolve(color.getRed() + ".png"), SiteImages.png(frame));
        }
        LevelObject wasp =
                Kind.HORNET.create("h", 100, 100).with("sprite", new Sprite.FrameList(List.of("255.png", "0.png")));
        BakedView view = bake(level(wasp));

        assertThat(view.baked.hasCustomSprite(0)).isTrue();
        assertLooksLike(
                view,
                view.baked.sprite(0).layers(SpriteState.NORMAL),
                view.art.look(wasp, SpriteState.NORMAL, SCALE),
                "own picture");
    }

    @Test
    void levelsShareTheSpritesOfObjectsOfNearlyTheSameSize() throws IOException {
        LevelObject star = Kind.STAR.create("s", 100, 100);
        Set<String> first = bake(level(star.with("radius", 22.0))).files.keySet();
        Set<String> second = bake(level(star.with("radius", 26.0)).with("theme", Theme.FROST))
                .files
                .keySet();

        assertThat(second.stream().filter(name -> !first.contains(name)))
                .isNotEmpty()
                .allMatch(name -> name.contains("ground"));
    }

    @Test
    void hugeObjectsArePlannedAtALowerResolutionAndSmallOnesAreNot() {
        List<LevelObject> objects = new ArrayList<>(List.of(Kind.STAR.create("star", 100, 100)));
        for (int i = 0; i < 20; i++) {
            objects.add(((RectangularObject) Kind.SPEED_STRIP.create("s" + i, 100, 100)).resized(4000 + i, 3000));
        }
        Level crowded = level().withObjects(objects);
        Level plain = level(objects.get(0));

        List<PlannedSprite> sprites = SpritePlanner.objects(crowded, new BoardArt(crowded, LevelAssets.none()))
                .sprites();

        assertThat(sprites.size()).isEqualTo(21);
        assertThat(sprites.get(0))
                .isEqualTo(SpritePlanner.objects(plain, new BoardArt(plain, LevelAssets.none()))
                        .sprites()
                        .get(0));
        assertThat(sprites.stream()
                        .flatMap(sprite -> sprite.figures(state -> true).stream())
                        .mapToDouble(figure -> 4 * figure.halfWidth() * figure.halfHeight())
                        .sum())
                .isBetween(1e6, 12e6);
    }
}
