package waggle.game.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A fixed number of things, made when first needed and then handed out again, oldest first. */
final class ObjectPool<T> {
    private final List<T> made = new ArrayList<>();
    private final int capacity;
    private final Supplier<T> maker;
    private int next;

    ObjectPool(int capacity, Supplier<T> maker) {
        this.capacity = capacity;
        this.maker = maker;
    }

    T take() {
        if (next == made.size()) {
            made.add(maker.get());
        }
        T taken = made.get(next);
        next = (next + 1) % capacity;
        return taken;
    }

    void forEach(Consumer<T> action) {
        made.forEach(action);
    }
}
