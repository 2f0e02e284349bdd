package waggle.levels.flight;

import java.util.Arrays;

/**
 * A sparse map from keys to numbers, which are all 0 at the launch. Only the keys in use are stored, so a copy is
 * cheap. An object's key is its index, and the other keys are negative: see {@link ValueKeys}.
 */
public final class ObjectValues {
    private int[] keys;
    private double[] values;
    private int size;

    ObjectValues(int capacity) {
        keys = new int[capacity];
        values = new double[capacity];
    }

    public double get(int key) {
        int slot = slotOf(key);
        return slot < 0 ? 0 : values[slot];
    }

    /** Raises a key's number by {@code amount}, but not above {@code max}, and returns by how much it rose. */
    public double add(int key, double amount, double max) {
        int slot = insert(key);
        double before = values[slot];
        values[slot] = Math.min(max, before + amount);
        return values[slot] - before;
    }

    public void set(int key, double value) {
        int slot = insert(key);
        values[slot] = value;
    }

    public boolean contains(int key) {
        return slotOf(key) >= 0;
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void copyFrom(ObjectValues other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.keys, 0, keys, 0, size);
        System.arraycopy(other.values, 0, values, 0, size);
    }

    private int insert(int key) {
        int slot = slotOf(key);
        if (slot < 0) {
            reserve(size + 1);
            slot = -slot - 1;
            System.arraycopy(keys, slot, keys, slot + 1, size - slot);
            System.arraycopy(values, slot, values, slot + 1, size - slot);
            size++;
            keys[slot] = key;
            values[slot] = 0;
        }
        return slot;
    }

    private int slotOf(int key) {
        return Arrays.binarySearch(keys, 0, size, key);
    }

    private void reserve(int capacity) {
        if (capacity > keys.length) {
            keys = Arrays.copyOf(keys, 2 * capacity);
            values = Arrays.copyOf(values, 2 * capacity);
        }
    }
}
