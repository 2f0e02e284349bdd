package waggle.game.art.draw;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Keeps the most recently used values, up to a total weight. It is thread-safe. */
public final class LruCache<K, V> {
    private final LinkedHashMap<K, V> values = new LinkedHashMap<>(64, 0.75f, true);
    private final long budget;
    private final ToLongFunction<V> weigher;
    private long weight;

    public LruCache(long budget, ToLongFunction<V> weigher) {
        this.budget = budget;
        this.weigher = weigher;
    }

    /** A value is made outside the lock, so that a slow factory on a worker thread never holds up a frame. */
    public V get(K key, Function<K, V> factory) {
        V known = find(key);
        return known != null ? known : store(key, factory.apply(key));
    }

    private synchronized @Nullable V find(K key) {
        return values.get(key);
    }

    private synchronized V store(K key, V made) {
        V existing = values.putIfAbsent(key, made);
        if (existing != null) {
            return existing;
        }
        weight += weigher.applyAsLong(made);
        for (Iterator<V> oldest = values.values().iterator(); weight > budget; oldest.remove()) {
            weight -= weigher.applyAsLong(oldest.next());
        }
        return made;
    }
}
