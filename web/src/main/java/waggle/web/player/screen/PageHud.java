package waggle.web.player.screen;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import waggle.levels.flight.Flight;
import waggle.levels.flight.FlightResult;
import waggle.levels.model.Bounds;
import waggle.levels.model.Medal;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.HudValues;
import waggle.levels.play.ScoreTarget;
import waggle.levels.play.SignalStatus;
import waggle.levels.play.effect.GameColors;
import waggle.web.player.board.PageCanvas;
import waggle.web.player.dom.Dom;
import waggle.web.player.state.LevelSession;

/** Keeps the elements over the board up to date for one open level. The stylesheet decides what each phase shows. */
final class PageHud {
    /** A hive that is lower than this fraction of the page's height would lie under the hint. */
    private static final double LOW_HIVE = 0.72;

    private final HTMLElement root = Dom.byId("play");
    private final HTMLElement health = Dom.byId("health");
    private final HTMLElement speed = Dom.byId("speed");
    private final HTMLElement power = Dom.byId("power");
    private final HTMLElement hint = Dom.byId("hint");
    private final HTMLElement steeringHint = Dom.byId("steering-hint");
    private final HTMLElement replayLabel = Dom.byId("replay-label");
    private final List<HTMLElement> timers = new ArrayList<>();

    /** The index of the signal whose symbol each timer shows. */
    private final int[] timerSignals = new int[HudValues.MOST_TIMERS];

    private final LevelSession session;
    private final Attempt attempt;
    private final SiteIcons icons;
    private int shownScore = -1;

    PageHud(LevelSession session, SiteIcons icons) {
        this.session = session;
        this.icons = icons;
        attempt = session.attempt();
        Dom.setText("level-name", session.place().entry().title());
        Dom.setText("pause-level", session.place().entry().title());
        Dom.setText("level-hint", attempt.level().hint());
        Dom.setText("pause-hint", attempt.level().hint());
        HTMLElement notches = Dom.byId("notches").clear();
        for (double share : HudValues.speedNotches(attempt.level())) {
            Dom.setVariable(Dom.addCopy(notches, "notch-template"), "--share", share);
        }
        HTMLElement row = Dom.byId("timers").clear();
        for (int i = 0; i < HudValues.MOST_TIMERS; i++) {
            timers.add(Dom.addCopy(row, "timer-template"));
            timerSignals[i] = -1;
        }
    }

    /** Shows the score to beat, with the exact end of the rival's flight in the attributes. */
    static void showRival(@Nullable FlightResult result) {
        HTMLElement rival = Dom.byId("rival");
        Dom.show(rival, result != null);
        if (result == null) {
            rival.clear();
            List.of("data-score", "data-ticks", "data-x", "data-y").forEach(rival::removeAttribute);
        } else {
            Dom.setText(rival, "Score to beat: " + result.score());
            Dom.setNumber(rival, "data-score", result.score());
            Dom.setNumber(rival, "data-ticks", result.ticks());
            Dom.setNumber(rival, "data-x", result.x());
            Dom.setNumber(rival, "data-y", result.y());
        }
    }

    void update(Camera camera, PageCanvas board) {
        String phase = attempt.isAiming() ? "aiming" : attempt.isOver() ? "over" : "flying";
        Dom.setAttribute(root, "data-phase", phase);
        Dom.setVariable(health, "--share", attempt.health() / Flight.FULL_HEALTH);
        Dom.setVariable(
                speed,
                "--share",
                attempt.board().speed() / attempt.level().physics().topSpeed());
        if (attempt.isAiming()) {
            Dom.setVariable(power, "--share", attempt.aim().power());
            Bounds view = camera.view();
            Dom.setFlag(hint, "data-raised", (attempt.level().hive().y() - view.top()) / view.height() > LOW_HIVE);
        }
        Dom.show(hint, attempt.isAiming() && !attempt.aim().hasStarted());
        Dom.show(steeringHint, session.isFirstFlight() && HudValues.hasJustLaunched(attempt));
        Dom.show(replayLabel, attempt.isWatching() && !attempt.isOver());
        if (attempt.score() != shownScore) {
            shownScore = attempt.score();
            showScore();
        }
        updateTimers(board);
    }

    private void showScore() {
        ScoreTarget target = ScoreTarget.next(attempt.level(), shownScore);
        Dom.setText("score", Integer.toString(shownScore));
        Dom.setText("target", target.text());
        Dom.setVariable(Dom.byId("target-progress"), "--share", target.progress());
        if (target.medal() == Medal.NONE) {
            icons.set(Dom.byId("target-icon"), "flag");
        } else {
            icons.setMedal(Dom.byId("target-icon"), target.medal());
        }
    }

    private void updateTimers(PageCanvas board) {
        List<String> running = HudValues.runningTimers(attempt);
        for (int i = 0; i < timers.size(); i++) {
            HTMLElement timer = timers.get(i);
            Dom.show(timer, i < running.size());
            if (i < running.size()) {
                SignalStatus signal = attempt.board().signal(running.get(i));
                if (timerSignals[i] != signal.index()) {
                    timerSignals[i] = signal.index();
                    board.drawSignalIcon((HTMLCanvasElement) timer.querySelector("canvas"), signal.index());
                    timer.getStyle().setProperty("--fill", Dom.cssColor(GameColors.ofSignal(signal.index())));
                }
                Dom.setVariable(timer.querySelector(".meter"), "--share", signal.shareLeft());
                int tenths = (int) (signal.secondsLeft() * 10 + 0.5);
                Dom.setText(timer.querySelector(".seconds"), tenths / 10 + (tenths < 100 ? "." + tenths % 10 : ""));
            }
        }
    }
}
