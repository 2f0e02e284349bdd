package waggle.editor.document;

import java.util.ArrayList;
import java.util.List;

/** Tells listeners that something changed; they read the new state from its owner. */
public final class ChangeNotifier {
    private final List<Runnable> listeners = new ArrayList<>();

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void fire() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
