package waggle.game.particle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A fixed number of objects, made when first needed and then handed out again, oldest first. */
final class ObjectPool<T> {
    private final List<T> instances = new ArrayList<>();
    private final int capacity;
    private final Supplier<T> factory;
    private int next;

    ObjectPool(int capacity, Supplier<T> factory) {
        this.capacity = capacity;
        this.factory = factory;
    }

    T take() {
        if (next == instances.size()) {
            instances.add(factory.get());
        }
        T taken = instances.get(next);
        next = (next + 1) % capacity;
        return taken;
    }

    void forEach(Consumer<T> action) {
        instances.forEach(action);
    }
}
