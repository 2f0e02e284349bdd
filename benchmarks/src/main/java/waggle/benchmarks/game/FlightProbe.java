package waggle.benchmarks.game;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.benchmarks.ThreadTimes;
import waggle.game.app.GameServices;
import waggle.game.app.GameWindow;
import waggle.game.menu.ScreenNavigator;
import waggle.game.menu.level.LevelController;
import waggle.game.player.library.Campaign;
import waggle.game.player.library.LevelLibrary;
import waggle.game.player.library.LoadException;
import waggle.game.player.library.PlayableLevel;
import waggle.game.player.library.PlayablePack;
import waggle.game.system.JavaFx;
import waggle.game.system.NoWindowException;
import waggle.game.ui.fxgl.FxglEngine;
import waggle.levels.io.WaggleHome;
import waggle.levels.play.Attempt;
import waggle.tooling.pack.store.PackStore;

/**
 * Flies proofs in the game's window and times the frames. It then restarts and reopens a level, and measures the heap.
 */
public final class FlightProbe {
    private static final int RESTARTS = 200;
    private static final int REOPENINGS = 30;
    private static final double CROWDED_SECONDS = 8;

    private final ScreenNavigator navigator;
    private final double bareRate;

    private FlightProbe(ScreenNavigator navigator, double bareRate) {
        this.navigator = navigator;
        this.bareRate = bareRate;
    }

    /** Takes the bare window's frame rate, the window's width and height, and a pattern for the names of the levels. */
    public static void main(String[] args) throws IOException, NoWindowException, LoadException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("the game failed: " + failure);
            Runtime.getRuntime().halt(1);
        });
        JavaFx.start();
        List<PlayablePack> campaign = Campaign.open();
        Stage stage = ProbeSupport.onFxThread(Stage::new);
        GameWindow window = ProbeSupport.onFxThread(() -> {
            stage.setWidth(Double.parseDouble(args[1]));
            stage.setHeight(Double.parseDouble(args[2]));
            return new GameWindow(stage);
        });
        FxglEngine engine = ProbeSupport.onFxThread(FxglEngine::start).join();
        ScreenNavigator navigator = ProbeSupport.onFxThread(() -> {
            var services = new GameServices(engine, WaggleHome.path());
            return services.showIn(
                    window, new LevelLibrary(campaign, PackStore.ofUser()), (level, flight) -> {}, () -> {});
        });
        var probe = new FlightProbe(navigator, Double.parseDouble(args[0]));
        Predicate<String> wanted =
                Pattern.compile(args[3], Pattern.CASE_INSENSITIVE).asPredicate();
        probe.campaign(campaign, wanted);
        // A window manager may not give the size that was asked for.
        Stopwatch.report("the window's height, px", ProbeSupport.onFxThread(stage::getHeight), args[2]);
        if (wanted.test("crowded")) {
            probe.report(
                    "50,000 objects, scrolling",
                    probe.fly(new PlayableLevel(GeneratedLevels.crowded(50_000), null, null, null), CROWDED_SECONDS));
        }
        if (wanted.test("restarts")) {
            probe.restarts(campaign.get(0).load(campaign.get(0).size() - 1));
        }
        Runtime.getRuntime().halt(0);
    }

    private void campaign(List<PlayablePack> worlds, Predicate<String> wanted) throws LoadException {
        var all = new FrameTimes();
        Map<String, FrameTimes> byName = new LinkedHashMap<>();
        for (PlayablePack world : worlds) {
            for (int index = 0; index < world.size(); index++) {
                PlayableLevel playable = world.load(index);
                if (wanted.test(playable.level().name())) {
                    FrameTimes frames = fly(playable, Double.POSITIVE_INFINITY);
                    all.addAll(frames);
                    byName.put(playable.level().name(), frames);
                }
            }
        }
        if (!byName.isEmpty()) {
            report(byName.size() + " levels", all);
            Stopwatch.report(
                    "slowest level, as a share of the bare window's",
                    byName.values().stream()
                            .mapToDouble(frames -> frames.rate() / bareRate)
                            .min()
                            .orElseThrow(),
                    "at least 0.95");
            Stopwatch.report(
                    "least even level, percent of frames in time",
                    byName.values().stream()
                            .mapToDouble(this::percentInTime)
                            .min()
                            .orElseThrow(),
                    "at least 99");
        }
    }

    private double percentInTime(FrameTimes frames) {
        return frames.percentWithin(2 / bareRate);
    }

    /** Times the frames from the launch on. */
    private FrameTimes fly(PlayableLevel playable, double seconds) {
        Attempt attempt = ProbeSupport.onFxThread(() -> {
            LevelController controller = navigator.openLevel(playable);
            controller.watch(Objects.requireNonNull(playable.level().proof()));
            return controller.attempt();
        });
        ProbeSupport.untilFrame(attempt::isFlying);
        double updating = ThreadTimes.javaFxMillis();
        double drawing = ThreadTimes.rendererMillis();
        var frames = new FrameTimes();
        ProbeSupport.untilFrame(() -> {
            if (attempt.isFlying()) {
                frames.mark();
            }
            return attempt.isOver() || frames.seconds() >= seconds;
        });
        System.out.printf(
                "%-24s %5.1f s %5.1f frames a second %5.1f%% in time; ms a frame: %3.0f at most %4.1f updating %4.1f drawing%n",
                playable.level().name(),
                frames.seconds(),
                frames.rate(),
                percentInTime(frames),
                frames.longestMillis(),
                (ThreadTimes.javaFxMillis() - updating) / frames.count(),
                (ThreadTimes.rendererMillis() - drawing) / frames.count());
        return frames;
    }

    private void report(String what, FrameTimes frames) {
        Stopwatch.report(what + ", frames a second", frames.rate(), "");
        Stopwatch.report("  as a share of the bare window's", frames.rate() / bareRate, "at least 0.95");
        Stopwatch.report("  percent of frames within two frame times", percentInTime(frames), "at least 99");
    }

    private void restarts(PlayableLevel playable) {
        LevelController controller = ProbeSupport.onFxThread(() -> navigator.openLevel(playable));
        List<Double> millis = new ArrayList<>();
        double earlyHeap = 0;
        for (int restart = 1; restart <= RESTARTS; restart++) {
            long start = System.nanoTime();
            Platform.runLater(controller::restart);
            ProbeSupport.untilFrame(() -> true);
            millis.add((System.nanoTime() - start) / 1e6);
            Platform.runLater(controller.attempt()::launch);
            ProbeSupport.untilFrame(() -> controller.attempt().seconds() > 0.04);
            earlyHeap = restart == RESTARTS / 10 ? ProbeSupport.liveMegabytes() : earlyHeap;
        }
        Stopwatch.report("restart until the next frame, median ms", Stopwatch.median(millis), "");
        Stopwatch.report("restart until the next frame, longest ms", Collections.max(millis), "under 100");
        Stopwatch.report("live heap after " + RESTARTS / 10 + " restarts, MB", earlyHeap, "");
        Stopwatch.report("live heap after " + RESTARTS + " restarts, MB", ProbeSupport.liveMegabytes(), "flat");
        for (int opening = 1; opening <= 3 * REOPENINGS; opening++) {
            Platform.runLater(() -> navigator.openLevel(playable).restart());
            ProbeSupport.untilFrame(() -> true);
            if (opening % REOPENINGS == 0) {
                Stopwatch.report(
                        "live heap after opening it " + opening + " more times, MB",
                        ProbeSupport.liveMegabytes(),
                        "flat");
            }
        }
    }
}
