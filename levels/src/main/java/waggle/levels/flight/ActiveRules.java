package waggle.levels.flight;

import java.util.Arrays;

/** The rules that are updated in every tick, wherever the bee is. Each has a few numbers of state. */
public final class ActiveRules {
    private final int stateSize;
    private Rule[] rules;
    private double[] states;
    /**
     * The object indexes of the active rules, sorted for binary search, because every rule near the bee may look itself
     * up in every tick.
     */
    private int[] sortedObjects;

    private int size;

    ActiveRules(int capacity, int stateSize) {
        this.stateSize = stateSize;
        rules = new Rule[capacity];
        sortedObjects = new int[capacity];
        states = new double[stateSize * capacity];
    }

    /**
     * Activates a rule with its state set to 0, unless it is already active. The rule is deactivated when its object is
     * no longer present.
     */
    public void activate(Rule rule) {
        int at = -Arrays.binarySearch(sortedObjects, 0, size, rule.object) - 1;
        if (at >= 0) {
            reserve(size + 1);
            System.arraycopy(sortedObjects, at, sortedObjects, at + 1, size - at);
            sortedObjects[at] = rule.object;
            Arrays.fill(states, stateSize * size, stateSize * (size + 1), 0);
            rules[size++] = rule;
        }
    }

    int size() {
        return size;
    }

    // Do not change this order. It decides how the rules' effects are rounded, and stored replays depend on that.
    void update(FlightState flight) {
        for (int slot = size - 1; slot >= 0; slot--) {
            if (!flight.compiled.shared.isPresent(rules[slot].object, flight)
                    || !rules[slot].update(flight, states, stateSize * slot)) {
                int at = Arrays.binarySearch(sortedObjects, 0, size, rules[slot].object);
                size--;
                System.arraycopy(sortedObjects, at + 1, sortedObjects, at, size - at);
                rules[slot] = rules[size];
                System.arraycopy(states, stateSize * size, states, stateSize * slot, stateSize);
            }
        }
    }

    boolean locate(int object, Pose pose) {
        int slot = slotOf(object);
        return slot >= 0 && rules[slot].locate(states, stateSize * slot, pose);
    }

    boolean anyPursuing(FlightState flight) {
        for (int slot = 0; slot < size; slot++) {
            if (rules[slot].isPursuing(flight, states, stateSize * slot)) {
                return true;
            }
        }
        return false;
    }

    void clear() {
        size = 0;
    }

    void copyFrom(ActiveRules other) {
        size = other.size;
        if (size > 0) {
            reserve(size);
            System.arraycopy(other.rules, 0, rules, 0, size);
            System.arraycopy(other.sortedObjects, 0, sortedObjects, 0, size);
            System.arraycopy(other.states, 0, states, 0, stateSize * size);
        }
    }

    private int slotOf(int object) {
        int slot = size - 1;
        while (slot >= 0 && rules[slot].object != object) {
            slot--;
        }
        return slot;
    }

    private void reserve(int capacity) {
        if (capacity > rules.length) {
            rules = Arrays.copyOf(rules, 2 * capacity);
            sortedObjects = Arrays.copyOf(sortedObjects, 2 * capacity);
            states = Arrays.copyOf(states, 2 * stateSize * capacity);
        }
    }
}
