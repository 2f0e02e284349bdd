package waggle.editor.document;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/** A value for each tab, such as view state. It is made on first use, and dropped with its tab. */
public final class PerTab<T> {
    private final Document document;
    private final Supplier<T> initial;
    private final Map<DocumentState, T> values = new WeakHashMap<>();

    public PerTab(Document document, Supplier<T> initial) {
        this.document = document;
        this.initial = initial;
    }

    /** The current tab's value. When {@link Document#loaded} fires, this already returns the new tab's value. */
    public T get() {
        return values.computeIfAbsent(document.state(), state -> initial.get());
    }
}
