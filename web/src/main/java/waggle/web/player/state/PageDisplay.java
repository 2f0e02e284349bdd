package waggle.web.player.state;

import waggle.levels.play.Display;

/** Chooses the scale of the board for a page. The desktop's scale would make the bee a speck on an upright phone. */
public final class PageDisplay {
    /** An upright screen is at least this wide in pixels of the design, so the player sees far enough ahead to steer. */
    private static final double LEAST_DESIGN_WIDTH = 560;

    private static final double LEAST_DESIGN_HEIGHT = 700;

    /** The scale is raised for a small screen only up to this. */
    private static final double MOST_RAISED_SCALE = 0.85;

    /** The pixels of a 4K screen. A larger canvas would be slow, and no sharper to the eye. */
    private static final double MOST_PIXELS = 3840 * 2160;

    private PageDisplay() {}

    /** All lengths are in CSS pixels. {@code hudHeight} is that of the bar along the top. */
    public static Display of(double width, double height, double devicePixelRatio, double hudHeight) {
        double raised = Math.min(MOST_RAISED_SCALE, Math.min(width / LEAST_DESIGN_WIDTH, height / LEAST_DESIGN_HEIGHT));
        double scale = Math.max(new Display(width, height, 1).scale(), raised);
        double density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (width * height)));
        return new Display(width, height, density, scale, hudHeight / scale);
    }
}
