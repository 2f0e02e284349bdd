package waggle.levels.play.effect;

/** A number or word that floats up from where it was earned, and fades. It is reused afterwards. */
public final class RisingText {
    private static final double SECONDS = 1.0;
    private static final double RISE = 56;
    private static final double FADE_FROM = 0.65;

    /** The words, their size in board pixels, and their colour as 0xaarrggbb. */
    public record Lettering(String text, double size, int color) {}

    private Lettering lettering = new Lettering("", 0, 0);
    private double x;
    private double startY;
    private double progress = 1;

    RisingText() {}

    void start(double atX, double atY, Lettering newLettering) {
        lettering = newLettering;
        x = atX;
        startY = atY;
        progress = 0;
    }

    void advance(double seconds) {
        progress = Math.min(1, progress + seconds / SECONDS);
    }

    /** Whether it is to be drawn. */
    public boolean isAlive() {
        return progress < 1;
    }

    public Lettering lettering() {
        return lettering;
    }

    /** The middle of the text. */
    public double x() {
        return x;
    }

    /** The baseline of the text. */
    public double y() {
        return startY - RISE * progress * (2 - progress);
    }

    public double opacity() {
        return Math.min(1, (1 - progress) / (1 - FADE_FROM));
    }
}
