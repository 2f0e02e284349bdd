package waggle.game.art.sprite;

import java.awt.Color;
import java.util.List;
import waggle.game.art.draw.BuiltInSvg;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.levels.play.SignalStatus;
import waggle.levels.play.effect.GameColors;

/**
 * The colour and the symbol that a signal's switches share with the objects that they control.
 *
 * @param rgb as 0xffrrggbb
 * @param symbol a layer of {@code symbols.svg}
 */
public record SignalStyle(int rgb, String symbol) {
    /** The colour of outlines and symbols. */
    public static final Color INK = new Color(0x2b1a10);

    public static final Color PAPER = new Color(0xfff8e3);

    /** There is one more symbol than there are colours, so a combination repeats only after 72 signals. */
    private static final List<String> SYMBOLS =
            List.of("key", "bell", "crown", "sun", "fish", "note", "anchor", "fir", "umbrella");

    /** The style of the signal with this {@link SignalStatus#index}. */
    public static SignalStyle of(int index) {
        return new SignalStyle(GameColors.ofSignal(index), index < 0 ? "unknown" : SYMBOLS.get(index % SYMBOLS.size()));
    }

    public Color color() {
        return new Color(rgb);
    }

    /** The dark symbol alone, within a circle of this radius in device pixels. */
    public Figure symbol(double radius) {
        return new Figures.Rasterized(new BuiltInSvg("symbols", symbol, INK.getRGB()).disc(radius, 1.1));
    }
}
