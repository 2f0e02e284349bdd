package waggle.levels.flight;

import java.util.Arrays;

/** One number for each object, 0 at the launch. Only those that were added to are stored, so a copy is cheap. */
public final class ObjectValues {
    private int[] objects;
    private double[] values;
    private int size;

    ObjectValues(int capacity) {
        objects = new int[capacity];
        values = new double[capacity];
    }

    public double get(int object) {
        int slot = slotOf(object);
        return slot < 0 ? 0 : values[slot];
    }

    /** Raises an object's number by {@code amount}, but not above {@code max}, and returns by how much it rose. */
    public double add(int object, double amount, double max) {
        int slot = insert(object);
        double before = values[slot];
        values[slot] = Math.min(max, before + amount);
        return values[slot] - before;
    }

    boolean contains(int object) {
        return slotOf(object) >= 0;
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
        System.arraycopy(other.objects, 0, objects, 0, size);
        System.arraycopy(other.values, 0, values, 0, size);
    }

    private int insert(int object) {
        int slot = slotOf(object);
        if (slot < 0) {
            reserve(size + 1);
            slot = -slot - 1;
            System.arraycopy(objects, slot, objects, slot + 1, size - slot);
            System.arraycopy(values, slot, values, slot + 1, size - slot);
            size++;
            objects[slot] = object;
            values[slot] = 0;
        }
        return slot;
    }

    private int slotOf(int object) {
        return Arrays.binarySearch(objects, 0, size, object);
    }

    private void reserve(int capacity) {
        if (capacity > objects.length) {
            objects = Arrays.copyOf(objects, 2 * capacity);
            values = Arrays.copyOf(values, 2 * capacity);
        }
    }
}
