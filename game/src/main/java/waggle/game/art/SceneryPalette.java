package waggle.game.art;

import java.awt.Color;
import waggle.levels.model.Theme;

/** A theme's colours for tracks, ponds and signs, as 0xrrggbb. */
record SceneryPalette(
        int earthShade,
        int earthLight,
        int bank,
        int bankEdge,
        int shallows,
        int deeps,
        int glint,
        int woodLight,
        int woodShade,
        int woodEdge,
        int ink) {
    private static final SceneryPalette MEADOW = new SceneryPalette(
            0xe0c888, 0xf0dea4, 0xdcc88e, 0x6b6a36, 0x8fdcd8, 0x3488c4, 0xffffff, 0xf8e2b0, 0xe2b878, 0x5e3a1a,
            0x4a2c12);
    private static final SceneryPalette AUTUMN = new SceneryPalette(
            0xead09a, 0xf4e0b4, 0xb08652, 0x5a3a1c, 0x8cc0ac, 0x2e6f86, 0xfff0cc, 0xf6dcac, 0xdcac70, 0x4a2812,
            0x42240e);
    private static final SceneryPalette TWILIGHT = new SceneryPalette(
            0x6c70b8, 0x8c88cc, 0x6a68a8, 0x1c1c48, 0x4a8cbc, 0x16245c, 0xdce8ff, 0xf0e0d4, 0xc4a8b0, 0x241e48,
            0x261e4c);

    private static final SceneryPalette SEASIDE = new SceneryPalette(
            0xc4a484, 0xdcc4a4, 0xa8a09c, 0x504c58, 0x94ecdc, 0x18a0bc, 0xffffff, 0xfffcf2, 0xc4e4e4, 0x24506c,
            0x1c4460);
    private static final SceneryPalette FROST = new SceneryPalette(
            0x94a4d4, 0xa8b4e0, 0xf2f4ff, 0x5c70b0, 0xc8f0f8, 0x62acdc, 0xffffff, 0xf4e4d0, 0xd4b4a0, 0x48304c,
            0x40243c);

    static SceneryPalette of(Theme theme) {
        return switch (theme) {
            case MEADOW -> MEADOW;
            case AUTUMN -> AUTUMN;
            case TWILIGHT -> TWILIGHT;
            case SEASIDE -> SEASIDE;
            case FROST -> FROST;
        };
    }

    static Color translucent(int rgb, double opacity) {
        return new Color((int) (opacity * 255) << 24 | (rgb & 0xffffff), true);
    }
}
