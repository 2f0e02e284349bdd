package waggle.benchmarks.game;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.stage.Stage;
import waggle.benchmarks.Boards;
import waggle.benchmarks.Stopwatch;
import waggle.game.GameWindow;
import waggle.game.boot.JavaFx;
import waggle.game.boot.NoWindowException;
import waggle.game.engine.Engine;
import waggle.game.library.Campaign;
import waggle.game.library.Library;
import waggle.game.library.Playable;
import waggle.game.library.Refusal;
import waggle.game.library.World;
import waggle.game.play.Attempt;
import waggle.game.screens.Game;
import waggle.game.screens.Round;
import waggle.game.session.Services;
import waggle.levels.pack.PackStore;
import waggle.levels.storage.WaggleHome;

/** Flies proofs in the real game's window and times the frames; then restarts and reopens a level, and weighs the heap. */
public final class FlightProbe {
    private static final int RESTARTS = 200;
    private static final int REOPENINGS = 30;
    private static final double CROWDED_SECONDS = 8;

    private final Game game;
    private final double bareRate;

    private FlightProbe(Game game, double bareRate) {
        this.game = game;
        this.bareRate = bareRate;
    }

    /** Takes the bare window's frame rate, and the seconds of each proof to fly. */
    public static void main(String[] args) throws IOException, NoWindowException, Refusal {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.println("the game failed: " + failure);
            Runtime.getRuntime().halt(1);
        });
        JavaFx.start();
        List<World> campaign = Campaign.open();
        GameWindow window = Probes.onFxThread(() -> new GameWindow(new Stage()));
        Engine engine = Probes.onFxThread(Engine::start).join();
        Game game = Probes.onFxThread(() -> {
            var services = new Services(engine, WaggleHome.path());
            var made = new Game(services, new Library(campaign, PackStore.ofUser()), (level, flight) -> {}, () -> {});
            window.hold(services, made);
            return made;
        });
        var probe = new FlightProbe(game, Double.parseDouble(args[0]));
        probe.campaign(campaign, Double.parseDouble(args[1]));
        probe.report(
                "5,000 objects, scrolling",
                probe.fly(new Playable(Boards.crowded(5_000), null, null, null), CROWDED_SECONDS));
        probe.restarts(campaign.get(0).load(campaign.get(0).size() - 1));
        Runtime.getRuntime().halt(0);
    }

    private void campaign(List<World> worlds, double secondsEach) throws Refusal {
        var all = new Frames();
        Frames slowest = null;
        String slowestName = "";
        double cpuBefore = Probes.cpuSeconds(ProcessHandle.current());
        for (World world : worlds) {
            for (int index = 0; index < world.size(); index++) {
                Playable playable = world.load(index);
                Frames frames = fly(playable, secondsEach);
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
                1e3 * (Probes.cpuSeconds(ProcessHandle.current()) - cpuBefore) / all.count(),
                "");
        report("slowest level, " + slowestName, Objects.requireNonNull(slowest));
    }

    /** Times the frames from the launch on. */
    private Frames fly(Playable playable, double seconds) {
        Attempt attempt = Probes.onFxThread(() -> {
            Round round = game.enter(playable);
            round.watch(Objects.requireNonNull(playable.level().proof()));
            return round.attempt();
        });
        var frames = new Frames();
        Probes.untilFrame(() -> {
            if (attempt.isFlying()) {
                frames.mark();
            }
            return attempt.isOver() || frames.seconds() >= seconds;
        });
        return frames;
    }

    private void report(String what, Frames frames) {
        Stopwatch.report(what + ", frames a second", frames.rate(), "");
        Stopwatch.report("  as a share of the bare window's", frames.rate() / bareRate, "at least 0.95");
        Stopwatch.report(
                "  percent of frames within two frame times", frames.percentWithin(2 / bareRate), "at least 99");
    }

    private void restarts(Playable playable) {
        Round round = Probes.onFxThread(() -> game.enter(playable));
        List<Double> millis = new ArrayList<>();
        double early = 0;
        for (int restart = 1; restart <= RESTARTS; restart++) {
            long start = System.nanoTime();
            Platform.runLater(round::restartAsked);
            Probes.untilFrame(() -> true);
            millis.add((System.nanoTime() - start) / 1e6);
            Platform.runLater(round.attempt()::launch);
            Probes.untilFrame(() -> round.attempt().seconds() > 0.04);
            early = restart == RESTARTS / 10 ? Probes.liveMegabytes() : early;
        }
        Stopwatch.report("restart until the next frame, median ms", Stopwatch.median(millis), "");
        Stopwatch.report("restart until the next frame, longest ms", Collections.max(millis), "under 100");
        Stopwatch.report("live heap after " + RESTARTS / 10 + " restarts, MB", early, "");
        Stopwatch.report("live heap after " + RESTARTS + " restarts, MB", Probes.liveMegabytes(), "flat");
        for (int opening = 1; opening <= 3 * REOPENINGS; opening++) {
            Platform.runLater(() -> game.enter(playable).restartAsked());
            Probes.untilFrame(() -> true);
            if (opening % REOPENINGS == 0) {
                Stopwatch.report(
                        "live heap after opening it " + opening + " more times, MB", Probes.liveMegabytes(), "flat");
            }
        }
    }
}
