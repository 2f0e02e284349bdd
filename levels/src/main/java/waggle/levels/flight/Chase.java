package waggle.levels.flight;

import java.util.Arrays;

/** The hornets that are away from home. The rest cost a flight nothing. */
final class Chase {
    private Enemies.HornetRule[] hornets;
    // x, y, dx, dy, and 1 while it sees the bee.
    private double[] states;
    private int size;

    Chase(int capacity) {
        hornets = new Enemies.HornetRule[capacity];
        states = new double[5 * capacity];
    }

    int size() {
        return size;
    }

    boolean isAway(int object) {
        return slotOf(object) >= 0;
    }

    boolean isChasing(int object) {
        int slot = slotOf(object);
        return slot >= 0 && states[5 * slot + 4] == 1;
    }

    boolean locate(int object, Pose pose) {
        int at = 5 * slotOf(object);
        if (at >= 0) {
            pose.x = states[at];
            pose.y = states[at + 1];
            pose.dx = states[at + 2];
            pose.dy = states[at + 3];
        }
        return at >= 0;
    }

    void wake(Enemies.HornetRule hornet) {
        reserve(size + 1);
        int at = 5 * size;
        hornets[size++] = hornet;
        states[at] = hornet.x;
        states[at + 1] = hornet.y;
        states[at + 2] = 1;
        states[at + 3] = 0;
        states[at + 4] = 0;
    }

    void step(Flight flight) {
        for (int slot = size - 1; slot >= 0; slot--) {
            if (!step(flight, hornets[slot], 5 * slot)) {
                size--;
                hornets[slot] = hornets[size];
                System.arraycopy(states, 5 * size, states, 5 * slot, 5);
            }
        }
    }

    void clear() {
        size = 0;
    }

    void copyFrom(Chase other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.hornets, 0, hornets, 0, size);
        System.arraycopy(other.states, 0, states, 0, 5 * size);
    }

    /** Moves one hornet, and returns whether it is still away. */
    private boolean step(Flight flight, Enemies.HornetRule rule, int at) {
        boolean sees = rule.sees(flight, states[at], states[at + 1]);
        if (sees && states[at + 4] == 0) {
            flight.report(FlightEvent.ALERT, rule.object, 0);
        }
        states[at + 4] = sees ? 1 : 0;
        double toX = (sees ? flight.bee.x : rule.x) - states[at];
        double toY = (sees ? flight.bee.y : rule.y) - states[at + 1];
        double distance = Math.sqrt(toX * toX + toY * toY);
        double stride = Math.min(distance, rule.hornet.speed() * Flight.TICK);
        if (distance > 0) {
            states[at + 2] = toX / distance;
            states[at + 3] = toY / distance;
            states[at] += states[at + 2] * stride;
            states[at + 1] += states[at + 3] * stride;
        }
        if (flight.sweep.touched(states[at], states[at + 1], rule.radius)) {
            flight.sting(rule.object, rule.hornet.damage());
        }
        return sees || stride < distance;
    }

    private int slotOf(int object) {
        int slot = size - 1;
        while (slot >= 0 && hornets[slot].object != object) {
            slot--;
        }
        return slot;
    }

    private void reserve(int capacity) {
        if (capacity > hornets.length) {
            hornets = Arrays.copyOf(hornets, 2 * capacity);
            states = Arrays.copyOf(states, 10 * capacity);
        }
    }
}
