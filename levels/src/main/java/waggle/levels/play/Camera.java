package waggle.levels.play;

import waggle.levels.model.Bounds;
import waggle.levels.model.Point;

/**
 * Decides which part of the board is on screen. A board that nearly fits is shown whole, and a larger board scrolls.
 * The camera's origin always falls on a whole device pixel, so that the ground's tiles are copied and never resampled.
 */
public final class Camera {
    /** The margin on the sides that have no HUD, in design pixels. */
    private static final double MARGIN = 20;
    /** A board scrolls if fitting it on the screen would need a smaller zoom than this. */
    private static final double MIN_FIT_ZOOM = 0.72;

    private static final double MAX_FIT_ZOOM = 1.5;
    private static final double SCROLLING_ZOOM = 0.9;
    /** The camera looks this many seconds of flight ahead of the bee, but at most a fixed fraction of the view. */
    private static final double LOOK_AHEAD_SECONDS = 0.6;

    private static final double MAX_LOOK_AHEAD = 0.3;
    /** The camera covers about two thirds of the distance to its target in this many seconds. */
    private static final double EASE_SECONDS = 0.25;
    /** The bee is never further from the centre than this fraction of the view. */
    private static final double MAX_BEE_OFFSET = 0.4;

    private final double boardWidth;
    private final double boardHeight;
    private final double uiScale;
    private final double zoom;
    private final double pixelsPerUnit;
    private final double width;
    private final double height;
    private final double margin;
    private final double topMargin;
    private double centreX;
    private double centreY;

    public Camera(double boardWidth, double boardHeight, Display display) {
        this.boardWidth = boardWidth;
        this.boardHeight = boardHeight;
        uiScale = display.scale();
        double fit = Math.min(
                (display.width() / uiScale - 2 * MARGIN) / boardWidth,
                (display.height() / uiScale - display.hudHeight() - MARGIN) / boardHeight);
        zoom = uiScale * (fit >= MIN_FIT_ZOOM ? Math.min(fit, MAX_FIT_ZOOM) : SCROLLING_ZOOM);
        pixelsPerUnit = zoom * display.density();
        width = display.width() / zoom;
        height = display.height() / zoom;
        margin = MARGIN * uiScale / zoom;
        topMargin = display.hudHeight() * uiScale / zoom;
        jumpTo(0, 0);
    }

    /** Whether part of the board is out of sight. */
    public boolean scrolls() {
        return boardWidth + 2 * margin > width + 1 || boardHeight + margin + topMargin > height + 1;
    }

    public void jumpTo(double x, double y) {
        centreX = clampCentreX(x);
        centreY = clampCentreY(y);
    }

    /** Eases towards a point. */
    private void easeTo(double x, double y, double seconds) {
        double fraction = 1 - Math.exp(-seconds / EASE_SECONDS);
        jumpTo(centreX + fraction * (clampCentreX(x) - centreX), centreY + fraction * (clampCentreY(y) - centreY));
    }

    /** Eases towards a point ahead of the bee, and never loses sight of the bee itself. */
    public void follow(double x, double y, double heading, double speed, double seconds) {
        double lookAhead = speed * LOOK_AHEAD_SECONDS;
        easeTo(
                x + clamp(lookAhead * Math.cos(Math.toRadians(heading)), MAX_LOOK_AHEAD * width),
                y + clamp(lookAhead * Math.sin(Math.toRadians(heading)), MAX_LOOK_AHEAD * height),
                seconds);
        jumpTo(x + clamp(centreX - x, MAX_BEE_OFFSET * width), y + clamp(centreY - y, MAX_BEE_OFFSET * height));
    }

    private static double clamp(double value, double bound) {
        return Math.max(-bound, Math.min(bound, value));
    }

    private double clampCentreX(double x) {
        return clampCentre(x, width, -margin, boardWidth + margin);
    }

    private double clampCentreY(double y) {
        return clampCentre(y, height, -topMargin, boardHeight + margin);
    }

    private static double clampCentre(double centre, double span, double from, double to) {
        return to - from <= span ? (from + to) / 2 : Math.max(from + span / 2, Math.min(to - span / 2, centre));
    }

    /** Whether a circle on the board reaches into the view. */
    public boolean isVisible(double x, double y, double radius) {
        return Math.abs(x - centreX) <= width / 2 + radius && Math.abs(y - centreY) <= height / 2 + radius;
    }

    /** The part of the board that is on screen. */
    public Bounds view() {
        return viewAround(centreX, centreY);
    }

    /** The whole area that the camera can ever show. */
    public Bounds reachableBounds() {
        return viewAround(clampCentreX(0), clampCentreY(0))
                .union(viewAround(clampCentreX(boardWidth), clampCentreY(boardHeight)));
    }

    private Bounds viewAround(double x, double y) {
        double left = Math.rint((x - width / 2) * pixelsPerUnit) / pixelsPerUnit;
        double top = Math.rint((y - height / 2) * pixelsPerUnit) / pixelsPerUnit;
        return new Bounds(left, top, left + width, top + height);
    }

    /** The point of the board that is under a point of the screen, which is given in design pixels. */
    public Point toBoard(Point onScreen) {
        Bounds view = view();
        return new Point(view.left() + onScreen.x() * uiScale / zoom, view.top() + onScreen.y() * uiScale / zoom);
    }

    /** Logical screen pixels per board pixel. */
    public double zoom() {
        return zoom;
    }

    /** Device pixels per board pixel. */
    public double pixelsPerUnit() {
        return pixelsPerUnit;
    }
}
