package waggle.editor.canvas;

import java.util.List;
import java.util.Set;
import javafx.scene.paint.Color;
import waggle.editor.operation.Selectables;
import waggle.levels.model.Bounds;
import waggle.levels.model.Level;
import waggle.levels.model.Point;
import waggle.levels.route.FollowedRoute.RouteMiss;

/** Marks what went wrong: the parts of a sketch that the bee cannot follow, and the rewards that no flight reaches. */
final class AnalysisPainter {
    private static final Color UNFLOWN = Color.web("#6e7781");

    /** More labels than this would hide the board. */
    private static final int MAX_LABELS = 4;

    private static final int MAX_MARKS = 300;

    private AnalysisPainter() {}

    static void paintSketch(OverlayGraphics overlay, List<Point> line, List<RouteMiss> misses) {
        overlay.stroke(OverlayGraphics.SELECTION.deriveColor(0, 1, 1, 0.3), 9).path(line);
        for (RouteMiss miss : misses) {
            overlay.stroke(Color.WHITE, 7).path(miss.line());
            overlay.stroke(color(miss), 4, 7, 4).path(miss.line());
        }
        misses.stream()
                .limit(MAX_LABELS)
                .forEach(miss -> overlay.label(
                        miss.line().get(miss.line().size() / 2),
                        switch (miss.cause()) {
                            case TOO_TIGHT -> "Too tight at this speed";
                            case DEFLECTED -> "Knocked off the route";
                            case OUT_OF_SPEED -> "Out of speed";
                            case FLIGHT_ENDED -> "Never gets here";
                        },
                        color(miss)));
    }

    private static Color color(RouteMiss miss) {
        return switch (miss.cause()) {
            case TOO_TIGHT, DEFLECTED -> OverlayGraphics.DANGER;
            case OUT_OF_SPEED, FLIGHT_ENDED -> UNFLOWN;
        };
    }

    static void paintUnreached(OverlayGraphics overlay, Level level, List<String> ids) {
        if (ids.isEmpty()) {
            return;
        }
        Bounds visible = overlay.visibleBounds();
        Selectables.withIds(level, Set.copyOf(ids)).stream()
                .filter(object -> object.bounds().intersects(visible))
                .limit(MAX_MARKS)
                .forEach(object -> {
                    Point centre = object.bounds().centre();
                    double radius = object.bounds().width() / 2 + 4 / overlay.zoom();
                    overlay.stroke(Color.WHITE, 4.5).circle(centre, radius);
                    overlay.stroke(OverlayGraphics.DANGER, 2.5, 6, 4).circle(centre, radius);
                });
    }
}
