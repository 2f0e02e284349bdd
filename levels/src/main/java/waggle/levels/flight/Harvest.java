package waggle.levels.flight;

import java.util.Arrays;

/** How much each object has given. It lists only those that were touched, so that a copy is cheap on any board. */
final class Harvest {
    private int[] objects;
    private double[] given;
    private int size;

    Harvest(int capacity) {
        objects = new int[capacity];
        given = new double[capacity];
    }

    int size() {
        return size;
    }

    int object(int slot) {
        return objects[slot];
    }

    double given(int object) {
        int slot = slotOf(object);
        return slot < 0 ? 0 : given[slot];
    }

    /** Takes up to {@code wanted} from an object that has {@code stock} in all, and returns how much it got. */
    double take(int object, double wanted, double stock) {
        int slot = slotOf(object);
        if (slot < 0) {
            reserve(size + 1);
            slot = -slot - 1;
            System.arraycopy(objects, slot, objects, slot + 1, size - slot);
            System.arraycopy(given, slot, given, slot + 1, size - slot);
            size++;
            objects[slot] = object;
            given[slot] = 0;
        }
        double before = given[slot];
        given[slot] = Math.min(stock, before + wanted);
        return given[slot] - before;
    }

    void clear() {
        size = 0;
    }

    void copyFrom(Harvest other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.objects, 0, objects, 0, size);
        System.arraycopy(other.given, 0, given, 0, size);
    }

    private int slotOf(int object) {
        return Arrays.binarySearch(objects, 0, size, object);
    }

    private void reserve(int capacity) {
        if (capacity > objects.length) {
            objects = Arrays.copyOf(objects, 2 * capacity);
            given = Arrays.copyOf(given, 2 * capacity);
        }
    }
}
