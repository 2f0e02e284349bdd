package waggle.tooling.web;

import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Makes the pages that play levels in a browser. It is found as a service, because it needs the game's art. */
public interface WebExporter {
    /** Empty where the web module is not on the class path. */
    static Optional<WebExporter> find() {
        return ServiceLoader.load(WebExporter.class).findFirst();
    }

    /**
     * Does only the work that the last export of the same source has not done. After an error the last good output
     * stays in place.
     *
     * @param onProgress is told how much is done, from 0 to 1, on the build's threads
     */
    WebResult export(WebRequest request, DoubleConsumer onProgress);

    /**
     * Exports now, and again whenever a source changes, until the thread is interrupted. It returns only if it cannot
     * go on watching, and the last result then says why.
     */
    void watch(WebRequest request, DoubleConsumer onProgress, Consumer<WebResult> onExport) throws InterruptedException;
}
