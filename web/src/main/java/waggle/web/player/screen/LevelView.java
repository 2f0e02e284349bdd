package waggle.web.player.screen;

import java.util.function.BooleanSupplier;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import waggle.game.input.GameAction;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;
import waggle.levels.play.PointerControl;
import waggle.levels.play.TickClock;
import waggle.levels.play.board.BoardAnimation;
import waggle.levels.play.sound.SoundPlayer;
import waggle.web.player.board.PageCanvas;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.SiteLoader;
import waggle.web.player.input.WebPlayerInput;
import waggle.web.player.state.LevelSession;
import waggle.web.player.state.PageDisplay;

/** One open level on the page. It advances the attempt in each frame, and draws the board and the HUD. */
public final class LevelView {
    /** The gap between the HUD's bar and the board, in CSS pixels. */
    private static final double HUD_GAP = 10;

    /** What depends on the size of the page. */
    private record SizedParts(Display display, BoardAnimation animation, PageCanvas board) {}

    private final HTMLCanvasElement canvas = (HTMLCanvasElement) Dom.byId("board");
    private final TickClock clock = new TickClock();
    private final LevelSession session;
    private final SiteLoader.LoadedLevel loaded;
    private final WebPlayerInput input;
    private final SoundPlayer sound;
    private final BooleanSupplier reducedMotion;
    private final PageHud hud;
    private final PageMinimap minimap;
    private SizedParts parts;

    /** The play screen must be showing, so that it can be measured. */
    public LevelView(
            LevelSession session,
            SiteLoader.LoadedLevel loaded,
            WebPlayerInput input,
            SoundPlayer sound,
            BooleanSupplier reducedMotion,
            SiteIcons icons) {
        this.session = session;
        this.loaded = loaded;
        this.input = input;
        this.sound = sound;
        this.reducedMotion = reducedMotion;
        hud = new PageHud(session, icons);
        minimap = new PageMinimap(session);
        parts = partsFor(measure());
    }

    public LevelSession session() {
        return session;
    }

    private Display measure() {
        return PageDisplay.of(
                Math.max(1, canvas.getClientWidth()),
                Math.max(1, canvas.getClientHeight()),
                Window.current().getDevicePixelRatio(),
                Dom.byId("bar").getBoundingClientRect().getBottom() + HUD_GAP);
    }

    private SizedParts partsFor(Display display) {
        Attempt attempt = session.attempt();
        var animation = new BoardAnimation(attempt, display, loaded.baked(), sound, reducedMotion);
        input.attach(new PointerControl(attempt, animation::camera), display.scale());
        return new SizedParts(display, animation, new PageCanvas(canvas, loaded, attempt, animation.camera(), display));
    }

    /** Fits the board to the page, if the size of that has changed. */
    public void resize() {
        Display display = measure();
        if (!display.equals(parts.display)) {
            parts.board.close();
            parts = partsFor(display);
            draw(0);
        }
    }

    /** Call it when the session has restarted or begun to show a replay. */
    public void reset() {
        input.releasePointer();
        PageHud.showRival(session.rivalResult());
        parts.animation.reset();
        draw(0);
    }

    /** Call it whenever frames stop, so that the time in between does not count. */
    public void suspend() {
        clock.stop();
        input.releasePointer();
    }

    public void dismissOverview() {
        minimap.dismissOverview();
    }

    /** Plays and draws the frame of a moment on the browser's clock. */
    public void frame(double millis, double speed) {
        double seconds =
                session.attempt().playSeconds(clock.frame((long) (millis * 1e6)), speed, input.isHeld(GameAction.FAST));
        session.advance(seconds);
        draw(seconds);
    }

    private void draw(double seconds) {
        Camera camera = parts.animation.camera();
        parts.board.draw(parts.animation.update(seconds));
        parts.board.drawOverlays(parts.animation.secondsSinceSting(), input.dragStart(), input.pointer());
        hud.update(camera, parts.board);
        minimap.update(seconds, camera, parts.display, input.isHeld(GameAction.MAP));
    }

    public void close() {
        suspend();
        parts.board.close();
        PageHud.showRival(null);
    }
}
