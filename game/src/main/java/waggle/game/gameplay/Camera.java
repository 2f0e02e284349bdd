package waggle.game.gameplay;

import waggle.game.fxgl.Display;
import waggle.levels.model.Bounds;

/**
 * Which part of the board is on screen. A board that nearly fits is shown whole; a larger one scrolls. Its origin
 * always falls on a whole device pixel, so that the ground's tiles are copied and never resampled.
 */
public final class Camera {
    /** The HUD's strip along the top, and the margin on the other sides, in pixels of the design. */
    private static final double TOP_MARGIN = 68;

    private static final double MARGIN = 20;
    /** A board is shrunk this far to fit before it scrolls instead, and grown no further than the other bound. */
    private static final double SMALLEST_FIT = 0.72;

    private static final double LARGEST_FIT = 1.5;
    private static final double SCROLLING_ZOOM = 0.9;
    /** How far ahead of the bee the camera looks: seconds of flight, up to a share of the view. */
    private static final double LEAD_SECONDS = 0.6;

    private static final double LONGEST_LEAD = 0.3;
    /** The camera covers about two thirds of its way in this many seconds. */
    private static final double EASE_SECONDS = 0.25;
    /** The bee is never further from the middle than this share of the view. */
    private static final double LEASH = 0.4;

    private final double boardWidth;
    private final double boardHeight;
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
        double ui = display.scale();
        double fit = Math.min(
                (display.width() / ui - 2 * MARGIN) / boardWidth,
                (display.height() / ui - TOP_MARGIN - MARGIN) / boardHeight);
        zoom = ui * (fit >= SMALLEST_FIT ? Math.min(fit, LARGEST_FIT) : SCROLLING_ZOOM);
        pixelsPerUnit = zoom * display.density();
        width = display.width() / zoom;
        height = display.height() / zoom;
        margin = MARGIN * ui / zoom;
        topMargin = TOP_MARGIN * ui / zoom;
        jumpTo(0, 0);
    }

    /** Whether part of the board is out of sight. */
    public boolean scrolls() {
        return boardWidth + 2 * margin > width + 1 || boardHeight + margin + topMargin > height + 1;
    }

    public void jumpTo(double x, double y) {
        centreX = withinWidth(x);
        centreY = withinHeight(y);
    }

    /** Eases towards a point. */
    private void glideTo(double x, double y, double seconds) {
        double share = 1 - Math.exp(-seconds / EASE_SECONDS);
        jumpTo(centreX + share * (withinWidth(x) - centreX), centreY + share * (withinHeight(y) - centreY));
    }

    /** Eases towards a point ahead of the bee, and never loses sight of the bee itself. */
    public void follow(double x, double y, double heading, double speed, double seconds) {
        double lead = speed * LEAD_SECONDS;
        glideTo(
                x + bounded(lead * Math.cos(Math.toRadians(heading)), LONGEST_LEAD * width),
                y + bounded(lead * Math.sin(Math.toRadians(heading)), LONGEST_LEAD * height),
                seconds);
        jumpTo(x + bounded(centreX - x, LEASH * width), y + bounded(centreY - y, LEASH * height));
    }

    private static double bounded(double value, double bound) {
        return Math.max(-bound, Math.min(bound, value));
    }

    private double withinWidth(double x) {
        return within(x, width, -margin, boardWidth + margin);
    }

    private double withinHeight(double y) {
        return within(y, height, -topMargin, boardHeight + margin);
    }

    private static double within(double centre, double span, double from, double to) {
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

    /** All that the camera can ever show. */
    public Bounds reachableBounds() {
        return viewAround(withinWidth(0), withinHeight(0))
                .union(viewAround(withinWidth(boardWidth), withinHeight(boardHeight)));
    }

    private Bounds viewAround(double x, double y) {
        double left = Math.rint((x - width / 2) * pixelsPerUnit) / pixelsPerUnit;
        double top = Math.rint((y - height / 2) * pixelsPerUnit) / pixelsPerUnit;
        return new Bounds(left, top, left + width, top + height);
    }

    /** JavaFX's pixels in one of the board's. */
    public double zoom() {
        return zoom;
    }

    /** Device pixels in one of the board's. */
    public double pixelsPerUnit() {
        return pixelsPerUnit;
    }
}
