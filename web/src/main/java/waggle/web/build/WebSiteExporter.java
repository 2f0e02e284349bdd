package waggle.web.build;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import waggle.levels.format.Problem;
import waggle.levels.io.ForeignFileException;
import waggle.tooling.engine.Watch;
import waggle.tooling.pack.Pack;
import waggle.tooling.pack.build.PackResult;
import waggle.tooling.pack.build.Packer;
import waggle.tooling.pack.build.TaskFailures;
import waggle.tooling.pack.format.PackException;
import waggle.tooling.web.WebExporter;
import waggle.tooling.web.WebRequest;
import waggle.tooling.web.WebResult;

/** Exports a level, a pack folder, a built pack or the campaign for the web. */
public final class WebSiteExporter implements WebExporter {
    /** Opens what is to be exported. */
    @FunctionalInterface
    private interface SourceOpener {
        ExportSource open() throws IOException;
    }

    @Override
    public WebResult export(WebRequest request, DoubleConsumer onProgress) {
        Path path = request.source();
        try (ExportCache cache = ExportCache.open(request)) {
            return export(request, cache, onProgress, () -> {
                if (path == null) {
                    return ExportSource.ofCampaign();
                } else if (Pack.isSource(path)) {
                    return packed(Packer.of(path, cache.packOptions()).build(), cache);
                }
                return Pack.isPack(path) ? ExportSource.ofBuiltPack(path) : ExportSource.ofLevel(path);
            });
        } catch (IOException e) {
            return failed(request, e);
        }
    }

    @Override
    public void watch(WebRequest request, DoubleConsumer onProgress, Consumer<WebResult> onExport)
            throws InterruptedException {
        Path path = Objects.requireNonNull(request.source(), "the campaign never changes");
        if (Pack.isSource(path)) {
            watchFolder(path, request, onProgress, onExport);
            return;
        }
        for (var poller = new SourcePoller(path); ; poller.awaitChange()) {
            poller.remember();
            onExport.accept(export(request, onProgress));
        }
    }

    private static void watchFolder(
            Path folder, WebRequest request, DoubleConsumer onProgress, Consumer<WebResult> onExport)
            throws InterruptedException {
        try (ExportCache cache = ExportCache.open(request)) {
            Watch watch = Packer.of(folder, cache.packOptions())
                    .watch(
                            Packer.DEBOUNCE,
                            result -> onExport.accept(export(request, cache, onProgress, () -> packed(result, cache))));
            try {
                watch.await();
            } finally {
                watch.close();
                watch.await();
            }
        } catch (IOException e) {
            onExport.accept(failed(request, e));
        }
    }

    private static ExportSource packed(PackResult result, ExportCache cache) throws IOException {
        if (result.output() != null) {
            cache.keepPacked(result.output());
        }
        return ExportSource.ofPacked(result);
    }

    private static WebResult export(
            WebRequest request, ExportCache cache, DoubleConsumer onProgress, SourceOpener opener) {
        try {
            var output = new SiteOutput(request);
            try (ExportSource source = opener.open()) {
                return source.packs.isEmpty()
                        ? new WebResult(null, 0, 0, source.repacked, source.problems)
                        : new SiteBuild(request, source, cache, onProgress).run(output);
            }
        } catch (IOException e) {
            return failed(request, e);
        }
    }

    private static WebResult failed(WebRequest request, IOException error) {
        if (error instanceof PackException refused) {
            return WebResult.failed(refused.problems());
        } else if (error instanceof ForeignFileException refusal) {
            return WebResult.failed(List.of(TaskFailures.problem(refusal)));
        }
        String file = error instanceof FileSystemException failure && failure.getFile() != null
                ? failure.getFile()
                : Objects.toString(request.source(), "the campaign");
        return WebResult.failed(List.of(Problem.unreadable(file, error)));
    }
}
