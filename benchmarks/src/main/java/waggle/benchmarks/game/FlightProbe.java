package waggle.benchmarks.game;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.benchmarks.GeneratedLevels;
import waggle.benchmarks.Stopwatch;
import waggle.game.GameServices;
import waggle.game.GameWindow;
import waggle.game.fxgl.FxglEngine;
import waggle.game.gameplay.Attempt;
import waggle.game.library.Campaign;
import waggle.game.library.LevelLibrary;
import waggle.game.library.LoadException;
import waggle.game.library.PlayableLevel;
import waggle.game.library.PlayablePack;
import waggle.game.screen.LevelController;
import waggle.game.screen.ScreenNavigator;
import waggle.game.startup.JavaFx;
import waggle.game.startup.NoWindowException;
import waggle.levels.io.WaggleHome;
import waggle.levels.pack.PackStore;

/** Flies proofs in the game's window and times the frames; then restarts and reopens a level, and measures the heap. */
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

    /** Takes the bare window's frame rate, and the seconds of each proof to fly. */
    public static void main(String[] args) throws IOException, NoWindowException, LoadException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("the game failed: " + failure);
            Runtime.getRuntime().halt(1);
        });
        JavaFx.start();
        List<PlayablePack> campaign = Campaign.open();
        GameWindow window = ProbeSupport.onFxThread(() -> new GameWindow(new Stage()));
        FxglEngine engine = ProbeSupport.onFxThread(FxglEngine::start).join();
        ScreenNavigator navigator = ProbeSupport.onFxThread(() -> {
            var services = new GameServices(engine, WaggleHome.path());
            return services.showIn(
                    window, new LevelLibrary(campaign, PackStore.ofUser()), (level, flight) -> {}, () -> {});
        });
        var probe = new FlightProbe(navigator, Double.parseDouble(args[0]));
        probe.campaign(campaign, Double.parseDouble(args[1]));
        probe.report(
                "5,000 objects, scrolling",
                probe.fly(new PlayableLevel(GeneratedLevels.crowded(5_000), null, null, null), CROWDED_SECONDS));
        probe.restarts(campaign.get(0).load(campaign.get(0).size() - 1));
        Runtime.getRuntime().halt(0);
    }

    private void campaign(List<PlayablePack> worlds, double secondsEach) throws LoadException {
        var all = new FrameTimes();
        FrameTimes slowest = null;
        String slowestName = "";
        double cpuBefore = ProbeSupport.cpuSeconds(ProcessHandle.current());
        for (PlayablePack world : worlds) {
            for (int index = 0; index < world.size(); index++) {
                PlayableLevel playable = world.load(index);
                FrameTimes frames = fly(playable, secondsEach);
                all.addAll(frames);
                if (slowest == null || frames.rate() < slowest.rate()) {
                    slowest = frames;
                    slowestName = playable.level().name();
                }
            }
        }
        report("campaign", all);
        Stopwatch.report(
                "  ms of processor time a frame, loading included",
                1e3 * (ProbeSupport.cpuSeconds(ProcessHandle.current()) - cpuBefore) / all.count(),
                "");
        report("slowest level, " + slowestName, Objects.requireNonNull(slowest));
    }

    /** Times the frames from the launch on. */
    private FrameTimes fly(PlayableLevel playable, double seconds) {
        Attempt attempt = ProbeSupport.onFxThread(() -> {
            LevelController controller = navigator.openLevel(playable);
            controller.watch(Objects.requireNonNull(playable.level().proof()));
            return controller.attempt();
        });
        var frames = new FrameTimes();
        ProbeSupport.untilFrame(() -> {
            if (attempt.isFlying()) {
                frames.mark();
            }
            return attempt.isOver() || frames.seconds() >= seconds;
        });
        return frames;
    }

    private void report(String what, FrameTimes frames) {
        Stopwatch.report(what + ", frames a second", frames.rate(), "");
        Stopwatch.report("  as a share of the bare window's", frames.rate() / bareRate, "at least 0.95");
        Stopwatch.report(
                "  percent of frames within two frame times", frames.percentWithin(2 / bareRate), "at least 99");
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
