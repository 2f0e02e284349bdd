package waggle.levels.play.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import waggle.levels.geometry.StarPolygons;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

/** Emits pollen, sparkles, stars, the trail and rising numbers, all from fixed pools. */
public final class ParticleEffects {
    private static final List<Integer> POLLEN =
            List.of(GameColors.YELLOW, GameColors.AMBER, 0xfffff17a, 0xffff9ec4, 0xffc9a2ff, GameColors.WHITE);
    private static final int TRAIL = 0xd9fffbe8;
    private static final int STARS_IN_A_BURST = 42;

    private final List<Particle> particles = new ArrayList<>();
    private final List<RisingText> texts = new ArrayList<>();

    /** The generator is seeded, so that a screenshot of a moment is always the same. */
    private final RandomGenerator random = new Random(1);

    private final ObjectPool<Particle> trail = pool(36, hexagon(4));
    private final ObjectPool<Particle> pollen = pool(56, hexagon(5.5));
    private final ObjectPool<Particle> sparkles = pool(28, List.of(StarPolygons.byRadii(4, 11, 3.5)));
    private final ObjectPool<Particle> gusts = pool(24, hexagon(3));
    private final ObjectPool<Particle> shards =
            outlinedPool(44, List.of(List.of(new Point(-8, -4), new Point(3, -7), new Point(9, 2), new Point(-2, 6))));
    private final ObjectPool<Particle> petals = outlinedPool(48, hexagon(6.5));
    private final ObjectPool<Particle> pulses = outlinedPool(40, StarPolygons.bySkipping(10, 1, 5));
    private final List<ObjectPool<Particle>> stars = List.of(
            pool(16, List.of(StarPolygons.byRadii(5, 17, 8))),
            pool(16, StarPolygons.bySkipping(6, 2, 15)),
            pool(16, StarPolygons.bySkipping(8, 3, 16)));
    private final ObjectPool<RisingText> textPool = new ObjectPool<>(8, RisingText::new, texts);
    private final BooleanSupplier reducedMotion;

    /** While {@code reducedMotion} is true, no particles are emitted, but texts still show. */
    public ParticleEffects(BooleanSupplier reducedMotion) {
        this.reducedMotion = reducedMotion;
    }

    private static List<List<Point>> hexagon(double radius) {
        return StarPolygons.bySkipping(6, 1, radius);
    }

    private ObjectPool<Particle> pool(int capacity, List<List<Point>> outlines) {
        return pool(capacity, new ParticleShape(outlines, false));
    }

    private ObjectPool<Particle> outlinedPool(int capacity, List<List<Point>> outlines) {
        return pool(capacity, new ParticleShape(outlines, true));
    }

    private ObjectPool<Particle> pool(int capacity, ParticleShape shape) {
        return new ObjectPool<>(capacity, () -> new Particle(shape), particles);
    }

    /** Every particle that the pools have made, alive or not. Particles are only ever appended to the list. */
    public List<Particle> particles() {
        return particles;
    }

    /** Every rising text that the pool has made, alive or not. Texts are only ever appended to the list. */
    public List<RisingText> texts() {
        return texts;
    }

    public void advance(double seconds) {
        particles.forEach(particle -> particle.advance(seconds));
        texts.forEach(text -> text.advance(seconds));
    }

    /** Ends every effect at once. */
    public void clear() {
        advance(Double.MAX_VALUE);
    }

    /** A dot behind the bee, which has the colour of any pollen that the bee carries. */
    public void trail(double x, double y, boolean boosted, Flower.@Nullable Species carried) {
        if (!reducedMotion.getAsBoolean()) {
            int color = boosted ? GameColors.YELLOW : carried == null ? TRAIL : GameColors.ofPollen(carried);
            trail.take().start(x, y, boosted ? 1.6 : carried == null ? 1 : 1.3, color, 0.9);
        }
    }

    /** Hexagons of many colours, spread evenly over a disc. */
    public void pollen(double x, double y, double radius) {
        scatter(pollen, 1, x, y, radius, POLLEN.get(random.nextInt(POLLEN.size())), 110, 0.55);
    }

    public void puff(double x, double y, int color, int count) {
        scatter(pollen, count, x, y, 8, color, 260, 0.45);
    }

    public void sparkle(double x, double y, double radius, int color, int count) {
        scatter(sparkles, count, x, y, radius, color, 60, 0.6);
    }

    /** A particle that is blown along from somewhere in a disc. */
    public void gust(double x, double y, double radius, double degrees) {
        if (!reducedMotion.getAsBoolean()) {
            gusts.take()
                    .start(
                            x + random.nextDouble(-radius, radius),
                            y + random.nextDouble(-radius, radius),
                            1,
                            TRAIL,
                            0.6)
                    .move(Math.toRadians(degrees), 420, 300);
        }
    }

    /** Pieces of a wall, which fly at up to this speed. */
    public void shards(double x, double y, int color, int count, double speed) {
        scatter(shards, count, x, y, 12, color, speed, 0.8);
    }

    /** An even ring that flies outwards. */
    public void ring(double x, double y, int color, int count, double speed) {
        double first = random.nextDouble(2 * Math.PI);
        for (int i = 0; i < count && !reducedMotion.getAsBoolean(); i++) {
            petals.take().start(x, y, 1, color, 0.6).move(first + 2 * Math.PI * i / count, speed, 240);
        }
    }

    /** Lost pollen, which falls from the bee. */
    public void spill(double x, double y, int color, int count) {
        for (int i = 0; i < count && !reducedMotion.getAsBoolean(); i++) {
            petals.take()
                    .start(x + random.nextDouble(-18, 18), y, random.nextDouble(0.6, 1), color, 0.8)
                    .move(Math.PI / 2 + random.nextDouble(-0.6, 0.6), random.nextDouble(90, 300), 0);
        }
    }

    /** A dot that runs from one place to another at a steady speed. */
    public void pulse(Point from, Point to, int color, double seconds) {
        if (!reducedMotion.getAsBoolean()) {
            pulses.take().start(from.x(), from.y(), 1, color, seconds).travelTo(to);
        }
    }

    public void starBurst(double x, double y) {
        for (int i = 0; i < STARS_IN_A_BURST; i++) {
            scatter(stars.get(i % stars.size()), 1, x, y, 16, POLLEN.get(random.nextInt(POLLEN.size())), 820, 1.05);
        }
    }

    public void showText(double x, double y, String text, double size, int color) {
        textPool.take().start(x, y, new RisingText.Lettering(text, size, color));
    }

    private void scatter(
            ObjectPool<Particle> pool,
            int count,
            double x,
            double y,
            double radius,
            int color,
            double speed,
            double life) {
        for (int i = 0; i < count && !reducedMotion.getAsBoolean(); i++) {
            double angle = random.nextDouble(2 * Math.PI);
            // The square root spreads the particles evenly by area. Without it they would crowd the middle.
            double distance = radius * Math.sqrt(random.nextDouble());
            pool.take()
                    .start(
                            x + distance * Math.cos(angle),
                            y + distance * Math.sin(angle),
                            random.nextDouble(0.7, 1.3),
                            color,
                            life * random.nextDouble(0.7, 1))
                    .move(angle, speed * random.nextDouble(0.3, 1), random.nextDouble(-200, 200));
        }
    }
}
