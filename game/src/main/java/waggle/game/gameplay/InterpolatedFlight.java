package waggle.game.gameplay;

import waggle.levels.flight.Flight;

/** A bee as it is drawn: between its last two ticks, so that it moves smoothly at any frame rate. */
public final class InterpolatedFlight {
    private final Flight flight;
    private double lastX;
    private double lastY;
    private double lastHeading;
    private int lastWarps;
    private double between;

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

    /** Sets how far the clock has gone towards the next tick. A warp is a jump, with nothing in between. */
    void interpolate(double share) {
        between = flight.warps() == lastWarps ? share : 1;
    }

    public Flight flight() {
        return flight;
    }

    public double x() {
        return lastX + between * (flight.x() - lastX);
    }

    public double y() {
        return lastY + between * (flight.y() - lastY);
    }

    public double heading() {
        return lastHeading + between * Headings.turn(lastHeading, flight.heading());
    }
}
