package waggle.levels.flight;

/** The bee's position and motion. The heading is a unit vector, so that a tick needs no trigonometry. */
public final class Bee {
    public double x;
    public double y;
    double dx;
    double dy;
    public double speed;

    void copyFrom(Bee other) {
        x = other.x;
        y = other.y;
        dx = other.dx;
        dy = other.dy;
        speed = other.speed;
    }

    /** Puts the bee at a point, or as near to it as the board allows. */
    void moveTo(double toX, double toY, CompiledLevel compiled) {
        x = clamp(toX, compiled.beeRadius, compiled.width - compiled.beeRadius);
        y = clamp(toY, compiled.beeRadius, compiled.height - compiled.beeRadius);
    }

    public void turn(double cos, double sin) {
        setHeading(dx * cos - dy * sin, dx * sin + dy * cos);
    }

    /** Bounces off a surface with this unit normal, and returns the bee's speed along the normal before the bounce. */
    double reflect(double normalX, double normalY) {
        double into = -(dx * normalX + dy * normalY);
        setHeading(dx + 2 * into * normalX, dy + 2 * into * normalY);
        return into * speed;
    }

    /** Adds to the velocity. A change that would send the bee backwards stops it instead. */
    public void addVelocity(double byX, double byY) {
        double vx = dx * speed + byX;
        double vy = dy * speed + byY;
        double along = vx * dx + vy * dy;
        if (speed <= 0 || along <= 1e-9) {
            speed = along;
        } else {
            speed = Math.sqrt(vx * vx + vy * vy);
            dx = vx / speed;
            dy = vy / speed;
        }
    }

    public boolean isWithin(double centreX, double centreY, double distance) {
        double offX = x - centreX;
        double offY = y - centreY;
        return offX * offX + offY * offY <= distance * distance;
    }

    // One Newton step renormalises the vector, so that rounding errors do not change its length over many turns.
    private void setHeading(double newX, double newY) {
        double scale = 1.5 - 0.5 * (newX * newX + newY * newY);
        dx = newX * scale;
        dy = newY * scale;
    }

    private static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }
}
