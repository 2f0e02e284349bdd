package waggle.levels.play;

import waggle.levels.flight.Flight;

/**
 * A bee's position as it is drawn, interpolated between its last two ticks so that it moves smoothly at any frame rate.
 */
public final class InterpolatedFlight {
    private final Flight flight;
    private double lastX;
    private double lastY;
    private double lastHeading;
    private int lastWarps;
    private double tickFraction;

    InterpolatedFlight(Flight flight) {
        this.flight = flight;
        beforeTick();
    }

    void beforeTick() {
        lastX = flight.x();
        lastY = flight.y();
        lastHeading = flight.heading();
        lastWarps = flight.warps();
    }

    /** Sets how far the clock has gone towards the next tick. A warp is not interpolated, because the bee jumps. */
    void interpolate(double fraction) {
        tickFraction = flight.warps() == lastWarps ? fraction : 1;
    }

    public Flight flight() {
        return flight;
    }

    public double x() {
        return lastX + tickFraction * (flight.x() - lastX);
    }

    public double y() {
        return lastY + tickFraction * (flight.y() - lastY);
    }

    public double heading() {
        return lastHeading + tickFraction * Headings.turn(lastHeading, flight.heading());
    }
}
