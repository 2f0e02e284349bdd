package waggle.web.player.screen;

import org.teavm.jso.dom.html.HTMLElement;
import waggle.levels.model.Bounds;
import waggle.levels.model.Hive;
import waggle.levels.model.Level;
import waggle.levels.play.Attempt;
import waggle.levels.play.Camera;
import waggle.levels.play.Display;
import waggle.levels.play.Headings;
import waggle.levels.play.HudValues;
import waggle.web.player.dom.Dom;
import waggle.web.player.dom.SiteLoader;
import waggle.web.player.state.LevelSession;

/** The aids for a board that scrolls: a minimap that grows into an overview, and an arrow to the hive. */
final class PageMinimap {
    /** The arrow keeps this far from the page's edges and from the HUD, in CSS pixels. */
    private static final double ARROW_INSET = 44;

    private final HTMLElement map = Dom.byId("minimap");
    private final HTMLElement viewMark = Dom.byId("minimap-view");
    private final HTMLElement beeMark = Dom.byId("minimap-bee");
    private final HTMLElement arrow = Dom.byId("hive-arrow");
    private final Attempt attempt;
    private double overviewSecondsLeft = HudValues.OVERVIEW_SECONDS;

    PageMinimap(LevelSession session) {
        attempt = session.attempt();
        Dom.byId("minimap-picture")
                .setAttribute("src", SiteLoader.url(session.place().entry().thumbnail()));
        Dom.setVariable(
                map, "--ratio", attempt.level().width() / attempt.level().height());
    }

    void dismissOverview() {
        overviewSecondsLeft = 0;
    }

    void update(double seconds, Camera camera, Display display, boolean overviewHeld) {
        Level level = attempt.level();
        Hive hive = level.hive();
        Bounds view = camera.view();
        overviewSecondsLeft = attempt.isAiming() ? overviewSecondsLeft - seconds : 0;
        Dom.show(map, camera.scrolls());
        if (camera.scrolls()) {
            Dom.setAttribute(map, "data-size", overviewHeld ? "held" : overviewSecondsLeft > 0 ? "opening" : "small");
            double fromRight = (view.right() - attempt.beeX()) / view.width();
            Dom.setFlag(
                    map, "data-covers-bee", fromRight < 0.25 && (attempt.beeY() - view.top()) / view.height() < 0.35);
            Dom.setVariable(viewMark, "--left", Math.max(0, view.left() / level.width()));
            Dom.setVariable(viewMark, "--top", Math.max(0, view.top() / level.height()));
            Dom.setVariable(viewMark, "--right", Math.min(1, view.right() / level.width()));
            Dom.setVariable(viewMark, "--bottom", Math.min(1, view.bottom() / level.height()));
            Dom.setVariable(beeMark, "--left", attempt.beeX() / level.width());
            Dom.setVariable(beeMark, "--top", attempt.beeY() / level.height());
        }
        boolean hiveInSight = camera.isVisible(hive.x(), hive.y(), hive.radius() / 2);
        Dom.show(arrow, !hiveInSight);
        if (!hiveInSight) {
            pointAlong(hive.x() - view.centre().x(), hive.y() - view.centre().y(), display);
        }
    }

    private void pointAlong(double dx, double dy, Display display) {
        double top = display.hudHeight() * display.scale();
        double halfWidth = display.width() / 2;
        double halfHeight = (display.height() - top) / 2;
        double reach = Math.min((halfWidth - ARROW_INSET) / Math.abs(dx), (halfHeight - ARROW_INSET) / Math.abs(dy));
        Dom.setVariable(arrow, "--x", Math.floor(halfWidth + dx * reach));
        Dom.setVariable(arrow, "--y", Math.floor(top + halfHeight + dy * reach));
        Dom.setVariable(arrow, "--angle", Math.floor(Headings.of(dx, dy)));
    }
}
