package waggle.levels.play.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A pool of a fixed number of objects, which are created when first needed and then reused, oldest first. */
final class ObjectPool<T> {
    private final List<T> instances = new ArrayList<>();
    private final int capacity;
    private final Supplier<T> factory;
    private final List<T> made;
    private int next;

    /** Each object that the pool makes is also added to {@code made}. */
    ObjectPool(int capacity, Supplier<T> factory, List<T> made) {
        this.made = made;
        this.capacity = capacity;
        this.factory = factory;
    }

    T take() {
        if (next == instances.size()) {
            instances.add(factory.get());
            made.add(instances.get(next));
        }
        T taken = instances.get(next);
        next = (next + 1) % capacity;
        return taken;
    }
}
