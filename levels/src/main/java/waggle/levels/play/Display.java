package waggle.levels.play;

/**
 * The size of the game on screen.
 *
 * @param width in logical pixels, like {@code height}
 * @param density device pixels per logical pixel, which is 2 at 200% scaling
 * @param scale logical pixels per design pixel
 * @param hudHeight the strip along the top that the camera keeps the board out of, in design pixels
 */
public record Display(double width, double height, double density, double scale, double hudHeight) {
    /** Menus and the HUD are laid out for this size and then scaled. A design pixel is one unit of that layout. */
    public static final int DESIGN_WIDTH = 1280;

    public static final int DESIGN_HEIGHT = 720;
    public static final Display DESIGN = new Display(DESIGN_WIDTH, DESIGN_HEIGHT, 1);

    private static final double DESKTOP_HUD_HEIGHT = 68;

    /** A window of the desktop game, which has the scale at which the design size just fits. */
    public Display(double width, double height, double density) {
        this(width, height, density, Math.min(width / DESIGN_WIDTH, height / DESIGN_HEIGHT), DESKTOP_HUD_HEIGHT);
    }

    /** Device pixels per design pixel. */
    public double deviceScale() {
        return scale() * density;
    }
}
