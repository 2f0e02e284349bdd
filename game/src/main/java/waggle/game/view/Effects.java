package waggle.game.view;

import com.almasb.fxgl.entity.component.Component;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import waggle.game.ui.Look;

/** Pollen, sparkles, stars, the trail and rising numbers, all from fixed pools. */
public final class Effects extends Component {
    private static final List<Color> POLLEN = List.of(
            Look.HONEY, Look.AMBER, Color.web("#fff17a"), Color.web("#ff9ec4"), Color.web("#c9a2ff"), Color.WHITE);
    private static final Color TRAIL = Color.web("#fffbe8", 0.85);
    private static final int STARS_IN_A_BURST = 42;

    private final Group layer = new Group();
    /** Seeded, so that a screenshot of a moment is always the same. */
    private final RandomGenerator random = new SplittableRandom(1);

    private final Pool<Particle> trail = pool(36, Figures.hexagon(4));
    private final Pool<Particle> pollen = pool(56, Figures.hexagon(5));
    private final Pool<Particle> sparkles = pool(28, Figures.star(4, 10, 3));
    private final List<Pool<Particle>> stars = List.of(
            pool(16, Figures.star(5, 15, 7)),
            pool(16, Figures.skippingStar(6, 2, 14)),
            pool(16, Figures.skippingStar(8, 3, 15)));
    private final Pool<RisingText> texts = new Pool<>(8, () -> {
        var text = new RisingText();
        layer.getChildren().add(text.node());
        return text;
    });
    private final BooleanSupplier calm;

    /** While {@code calm}, nothing flies about; the numbers still show. */
    Effects(BooleanSupplier calm) {
        this.calm = calm;
    }

    private Pool<Particle> pool(int capacity, double[] corners) {
        return new Pool<>(capacity, () -> {
            var particle = new Particle(corners);
            layer.getChildren().add(0, particle.node());
            return particle;
        });
    }

    @Override
    public void onAdded() {
        entity.getViewComponent().addChild(layer, false);
    }

    @Override
    public void onUpdate(double seconds) {
        Consumer<Particle> advance = particle -> particle.advance(seconds);
        trail.forEach(advance);
        pollen.forEach(advance);
        sparkles.forEach(advance);
        stars.forEach(pool -> pool.forEach(advance));
        texts.forEach(text -> text.advance(seconds));
    }

    /** Ends every effect at once. */
    void clear() {
        onUpdate(Double.MAX_VALUE);
    }

    void trail(double x, double y, boolean boosted) {
        if (!calm.getAsBoolean()) {
            trail.take().start(x, y, boosted ? 1.6 : 1, boosted ? Look.HONEY : TRAIL, 0.9);
        }
    }

    /** Hexagons of many colours, spread evenly over a disc. */
    void pollen(double x, double y, double radius) {
        scatter(pollen, 1, x, y, radius, POLLEN.get(random.nextInt(POLLEN.size())), 110, 0.55);
    }

    void puff(double x, double y, Color colour, int count) {
        scatter(pollen, count, x, y, 8, colour, 260, 0.45);
    }

    void sparkle(double x, double y, double radius, Color colour, int count) {
        scatter(sparkles, count, x, y, radius, colour, 60, 0.6);
    }

    void starBurst(double x, double y) {
        for (int i = 0; i < STARS_IN_A_BURST; i++) {
            scatter(stars.get(i % stars.size()), 1, x, y, 16, POLLEN.get(random.nextInt(POLLEN.size())), 820, 1.05);
        }
    }

    void say(double x, double y, String words, double size, Color colour) {
        texts.take().start(x, y, words, size, colour);
    }

    private void scatter(
            Pool<Particle> pool,
            int count,
            double x,
            double y,
            double radius,
            Color colour,
            double speed,
            double life) {
        for (int i = 0; i < count && !calm.getAsBoolean(); i++) {
            double angle = random.nextDouble(2 * Math.PI);
            // The root spreads them by area; without it they would crowd the middle.
            double distance = radius * Math.sqrt(random.nextDouble());
            pool.take()
                    .start(
                            x + distance * Math.cos(angle),
                            y + distance * Math.sin(angle),
                            random.nextDouble(0.7, 1.3),
                            colour,
                            life * random.nextDouble(0.7, 1))
                    .move(angle, speed * random.nextDouble(0.3, 1), random.nextDouble(-200, 200));
        }
    }
}
