package waggle.game.art;

import java.awt.Color;
import java.util.List;
import waggle.game.gameplay.SignalStatus;
import waggle.game.graphics.Figure;
import waggle.game.graphics.Figures;
import waggle.game.graphics.FxColors;

/**
 * The colour and the symbol that a signal's switches share with all that they work. Every colour is light enough for
 * the dark symbol, and neighbours in the list differ in lightness or in blue, which colour-blind players see too.
 *
 * @param rgb as 0xrrggbb
 * @param symbol a layer of {@code symbols.svg}
 */
public record SignalStyle(int rgb, String symbol) {
    /** Outlines and symbols. */
    public static final Color INK = new Color(0x2b1a10);

    public static final Color PAPER = new Color(0xfff8e3);

    private static final int[] COLORS = {0x4fc0ff, 0xff9a1f, 0xff8ad2, 0xfbee4a, 0x22d3a6, 0xff6450, 0xa594ff, 0xf4f4f4
    };
    /** One more than there are colours, so that 72 signals go by before a combination comes again. */
    private static final List<String> SYMBOLS =
            List.of("key", "bell", "crown", "sun", "fish", "note", "anchor", "fir", "umbrella");

    private static final SignalStyle UNKNOWN = new SignalStyle(0xb4aea4, "unknown");

    public static SignalStyle of(SignalStatus signal) {
        int index = signal.index();
        return index < 0
                ? UNKNOWN
                : new SignalStyle(COLORS[index % COLORS.length], SYMBOLS.get(index % SYMBOLS.size()));
    }

    public Color color() {
        return new Color(rgb);
    }

    public javafx.scene.paint.Color fxColor() {
        return FxColors.of(rgb);
    }

    /** The dark symbol alone, within a circle of this radius in device pixels. */
    public Figure symbol(double radius) {
        return new Figures.Rasterized(new BuiltInSvg("symbols", symbol, INK.getRGB()).disc(radius, 1.1));
    }
}
