package waggle.levels.play.effect;

import waggle.levels.model.Flower;
import waggle.levels.model.Theme;

/** The colours that the effects share with the art and the menus, as 0xaarrggbb. */
public final class GameColors {
    public static final int WHITE = 0xffffffff;
    public static final int DARK_BROWN = 0xff4a2c14;
    public static final int CREAM = 0xfffff8e3;
    public static final int YELLOW = 0xffffc533;
    public static final int AMBER = 0xffe8921c;
    public static final int RED = 0xffd8432f;
    public static final int BRIGHT_RED = 0xffff4f37;
    public static final int BRIGHT_GREEN = 0xff9dff59;

    /**
     * Each colour is light enough for a dark symbol. Neighbours differ in lightness or in blue, so that colour-blind
     * players can tell them apart.
     */
    private static final int[] SIGNALS = {
        0xff4fc0ff, 0xffff9a1f, 0xffff8ad2, 0xfffbee4a, 0xff22d3a6, 0xffff6450, 0xffa594ff, 0xfff4f4f4
    };

    private static final int UNKNOWN_SIGNAL = 0xffb4aea4;
    private static final int ICE = 0xff9fd6ee;
    private static final int CLAY = 0xffe3ac82;

    private GameColors() {}

    /** The colour of the signal with this {@link SignalStatus#index}. */
    public static int ofSignal(int index) {
        return index < 0 ? UNKNOWN_SIGNAL : SIGNALS[index % SIGNALS.length];
    }

    public static int ofPollen(Flower.Species species) {
        return switch (species) {
            case DAISY -> WHITE;
            case POPPY -> 0xffff5a52;
            case CORNFLOWER -> 0xff6aa4ff;
            case BLOSSOM -> 0xffff9ccb;
            case CROCUS -> 0xffb98af5;
        };
    }

    /** The colour of a brittle wall that follows no signal. */
    public static int ofBrittleWall(Theme theme) {
        return theme == Theme.FROST ? ICE : CLAY;
    }
}
