package waggle.game.art.theme;

import waggle.levels.model.Theme;

/** The style of a theme's tracks, ponds and signs. Colours are 0xrrggbb. A boardwalk uses the colours of earth. */
record SceneryPalette(
        TrackStyle track,
        boolean snowOnSigns,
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
            TrackStyle.WORN_GRASS,
            false,
            0xe0c888,
            0xf0dea4,
            0xdcc88e,
            0x6b6a36,
            0x8fdcd8,
            0x3488c4,
            0xffffff,
            0xf8e2b0,
            0xe2b878,
            0x5e3a1a,
            0x4a2c12);
    private static final SceneryPalette AUTUMN = new SceneryPalette(
            TrackStyle.WORN_GRASS,
            false,
            0xead09a,
            0xf4e0b4,
            0xb08652,
            0x5a3a1c,
            0x8cc0ac,
            0x2e6f86,
            0xfff0cc,
            0xf6dcac,
            0xdcac70,
            0x4a2812,
            0x42240e);
    private static final SceneryPalette TWILIGHT = new SceneryPalette(
            TrackStyle.WORN_GRASS,
            false,
            0x6c70b8,
            0x8c88cc,
            0x6a68a8,
            0x1c1c48,
            0x4a8cbc,
            0x16245c,
            0xdce8ff,
            0xf0e0d4,
            0xc4a8b0,
            0x241e48,
            0x261e4c);

    private static final SceneryPalette SEASIDE = new SceneryPalette(
            TrackStyle.BOARDWALK,
            false,
            0xc8ac90,
            0xe0ccb4,
            0xb4acac,
            0x504c58,
            0x94ecdc,
            0x18a0bc,
            0xffffff,
            0xfffcf2,
            0xc4e4e4,
            0x24506c,
            0x1c4460);
    private static final SceneryPalette FROST = new SceneryPalette(
            TrackStyle.TRODDEN_SNOW,
            true,
            0x9cb0e0,
            0xb0bee8,
            0xf8f8ff,
            0x6c84c4,
            0xd8f4fc,
            0x88c4e8,
            0xffffff,
            0xf4e4d0,
            0xd4b4a0,
            0x48304c,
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
}
