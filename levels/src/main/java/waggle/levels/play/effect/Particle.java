package waggle.levels.play.effect;

import waggle.levels.model.Point;

/** One particle. It drifts, slows, spins and shrinks away, and is then reused. */
public final class Particle {
    /** The fraction of a particle's speed that is left after one second. */
    private static final double DRAG = 0.08;

    private final ParticleShape shape;
    private double x;
    private double y;
    private double rotation;
    private int color;
    private double speedX;
    private double speedY;
    private double spin;
    private double size;
    private double life;
    private double age;

    /** Whether the particle keeps its speed and size. */
    private boolean steady;

    Particle(ParticleShape shape) {
        this.shape = shape;
    }

    /** Restarts the particle at a position, with no speed. */
    Particle start(double startX, double startY, double startSize, int startColor, double seconds) {
        x = startX;
        y = startY;
        color = startColor;
        size = startSize;
        life = seconds;
        age = 0;
        steady = false;
        move(0, 0, 0);
        return this;
    }

    void move(double radians, double speed, double degreesPerSecond) {
        speedX = speed * Math.cos(radians);
        speedY = speed * Math.sin(radians);
        spin = degreesPerSecond;
    }

    /** Makes the particle reach a position just as its life ends. */
    void travelTo(Point to) {
        steady = true;
        speedX = (to.x() - x) / life;
        speedY = (to.y() - y) / life;
    }

    void advance(double seconds) {
        age += isAlive() ? seconds : 0;
        if (isAlive()) {
            double slowing = steady ? 1 : Math.pow(DRAG, seconds);
            speedX *= slowing;
            speedY *= slowing;
            x += speedX * seconds;
            y += speedY * seconds;
            rotation += spin * seconds;
        }
    }

    /** Whether it is to be drawn. */
    public boolean isAlive() {
        return age < life;
    }

    public ParticleShape shape() {
        return shape;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    /** In degrees, clockwise. */
    public double rotation() {
        return rotation;
    }

    public double scale() {
        double progress = steady ? 0 : age / life;
        return size * (1 - progress * progress * progress);
    }

    /** As 0xaarrggbb. */
    public int color() {
        return color;
    }
}
