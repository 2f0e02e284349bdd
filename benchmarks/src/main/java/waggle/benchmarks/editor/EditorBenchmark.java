package waggle.benchmarks.editor;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.benchmarks.ThreadTimes;
import waggle.benchmarks.pack.PackGenerator;
import waggle.editor.context.EditorContext;
import waggle.editor.dialog.NativeFileChoosers;
import waggle.editor.operation.LevelTemplates;
import waggle.editor.operation.ObjectGeometry;
import waggle.editor.operation.ObjectTransforms;
import waggle.editor.operation.Selectables;
import waggle.editor.tool.PointerState;
import waggle.editor.window.EditorWindow;
import waggle.game.system.JavaFx;
import waggle.game.system.NoWindowException;
import waggle.levels.format.RecordWriter;
import waggle.levels.io.Ownership;
import waggle.levels.model.Flower;
import waggle.levels.model.Point;

/**
 * Measures the editor at 1280 by 720 with software rendering: opening and dragging among 5,000 objects, 50 play-tests,
 * and idling. The argument "editing" leaves out the last two. It needs a display, which {@code xvfb-run} can provide.
 */
public final class EditorBenchmark {
    private static final int OBJECTS = 5_000;
    private static final int DRAGGED = 1_000;
    private static final int DRAG_FRAMES = 240;
    private static final int WARM_UP_FRAMES = 240;
    private static final int PLAY_TESTS = 50;
    private static final int IDLE_SECONDS = 6;

    private final Stage stage = new Stage();
    private final EditorWindow window;
    private final EditorContext context;

    private EditorBenchmark(Path folder) {
        window = new EditorWindow(stage, folder, new NativeFileChoosers(stage), () -> {});
        context = window.context();
        window.show(folder.resolve("empty.json"));
    }

    public static void main(String[] args) throws IOException, InterruptedException, NoWindowException {
        System.setProperty("prism.order", "sw");
        JavaFx.start();
        Path folder = Files.createTempDirectory("waggle-editor");
        Path crowded = folder.resolve("crowded.json");
        RecordWriter.save(GeneratedLevels.crowded(OBJECTS), crowded, Ownership.NAMED_BY_USER);
        EditorBenchmark benchmark = CompletableFuture.supplyAsync(() -> new EditorBenchmark(folder), Platform::runLater)
                .join();
        FrameStepper.during(frame -> frame < WARM_UP_FRAMES);
        benchmark.measureEditing(crowded);
        if (!List.of(args).contains("editing")) {
            benchmark.measurePlayTests();
            benchmark.measureIdling();
        }
        FrameStepper.after(benchmark.window::close);
        PackGenerator.delete(folder);
        System.exit(0);
    }

    private void measureEditing(Path crowded) {
        double editing = ThreadTimes.javaFxMillis();
        double drawing = ThreadTimes.rendererMillis();
        Stopwatch.report(
                "open 5,000 objects, with the flight drawn, ms",
                FrameStepper.until(
                        () -> context.opener.open(crowded),
                        () -> context.flightPreview.traced().isPresent() && window.isBoardPainted()),
                "at most 1,000");
        Stopwatch.report("open: processor, editing, ms", ThreadTimes.javaFxMillis() - editing, "");
        Stopwatch.report("open: processor, drawing, ms", ThreadTimes.rendererMillis() - drawing, "");
        // The selection is spread over the whole board, which is the worst case because the moving picture covers the
        // view.
        FrameStepper.after(() -> context.document.select(
                Selectables.ids(context.document.level().objects().subList(OBJECTS - DRAGGED, OBJECTS))));
        measureDrag("drag 1,000, all in sight");
        FrameStepper.after(() -> context.viewport.zoomBy(0.5 / context.viewport.zoom()));
        measureDrag("drag 1,000, at half size");
        FrameStepper.after(context.navigator::fitBoard);
        Stopwatch.report("select all 5,000, ms", FrameStepper.after(context.edits::selectAll), "");
        measureDrag("drag all 5,000");
        Stopwatch.report("delete them, ms", FrameStepper.after(() -> context.edits.delete("Delete")), "");
        Stopwatch.report("undo that, ms", FrameStepper.after(context.document::undo), "");
        FrameStepper.after(() -> context.tabs.openNew(LevelTemplates.example(), null));
    }

    private void measureDrag(String what) {
        FrameStepper.during(frame -> frame < 30);
        Point start = context.document.selected().stream()
                .filter(Flower.class::isInstance)
                .map(ObjectGeometry::origin)
                .max(Comparator.comparingDouble(point -> -Math.abs(point.distanceTo(context.viewport.centre())
                        - context.viewport.visible().height() / 3)))
                .orElseThrow();
        int steps = context.document.history().position();
        double radius = 120 / context.viewport.zoom();
        double busyBefore = ThreadTimes.javaFxMillis();
        double drawingBefore = ThreadTimes.rendererMillis();
        List<Double> times = FrameStepper.during(frame -> {
            if (frame == 0) {
                context.toolManager.press(PointerState.at(start.x(), start.y()));
            }
            Point at = ObjectTransforms.towards(start.plus(-radius, 0), 4 * frame + 4, radius);
            context.toolManager.drag(PointerState.at(at.x(), at.y()));
            return frame < DRAG_FRAMES;
        });
        double busy = ThreadTimes.javaFxMillis() - busyBefore;
        double drawing = ThreadTimes.rendererMillis() - drawingBefore;
        FrameStepper.after(context.toolManager::release);
        if (context.document.history().position() != steps + 1
                || context.document.selection().size() < DRAGGED) {
            throw new IllegalStateException("the drag missed the selection");
        }
        FrameStepper.after(context.document::undo);
        Stopwatch.report(what + ": median frame, ms", Stopwatch.median(times), "");
        Stopwatch.report(
                what + ": 95th percentile, ms", times.stream().sorted().toList().get(times.size() * 95 / 100), "");
        Stopwatch.report(what + ": slowest frame, ms", Collections.max(times), "at most 50");
        Stopwatch.report(what + ": processor, editing, ms", busy / DRAG_FRAMES, "");
        Stopwatch.report(what + ": processor, drawing, ms", drawing / DRAG_FRAMES, "");
    }

    private void measurePlayTests() {
        List<Double> starts = new ArrayList<>();
        List<Double> returns = new ArrayList<>();
        for (int test = 1; test <= PLAY_TESTS; test++) {
            starts.add(FrameStepper.until(window.actions().get("level.playTest")::run, window::isPlaying));
            returns.add(FrameStepper.until(this::pressEscape, () -> !window.isPlaying()));
            if (test == 10 || test == PLAY_TESTS) {
                ManagementFactory.getMemoryMXBean().gc();
                Stopwatch.report(
                        "heap after " + test + " play-tests, MB",
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
                        "flat");
            }
        }
        Stopwatch.report("first play-test starts, ms", starts.get(0), "");
        Stopwatch.report(
                "slowest later play-test starts, ms", Collections.max(starts.subList(1, PLAY_TESTS)), "under 1,000");
        Stopwatch.report("slowest return to the editor, ms", Collections.max(returns), "under 1,000");
    }

    private void measureIdling() throws InterruptedException {
        TimeUnit.SECONDS.sleep(4);
        double before = cpuSeconds();
        TimeUnit.SECONDS.sleep(IDLE_SECONDS);
        Stopwatch.report(
                "idle, after the play-tests, % of one core",
                100 * (cpuSeconds() - before) / IDLE_SECONDS, "almost none");
    }

    private void pressEscape() {
        Stream.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)
                .forEach(type -> stage.getScene()
                        .getFocusOwner()
                        .fireEvent(new KeyEvent(type, "", "", KeyCode.ESCAPE, false, false, false, false)));
    }

    private static double cpuSeconds() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }
}
