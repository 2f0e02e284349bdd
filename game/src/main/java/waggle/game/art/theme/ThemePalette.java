package waggle.game.art.theme;

import java.awt.Color;
import java.util.List;
import waggle.levels.model.Theme;

/**
 * A theme's colours, and the details that are scattered on its ground.
 *
 * @param groundColors the ground's colours from shade to light, as 0xrrggbb
 * @param outsideShade darkens what is beyond the board's edge
 * @param fence the colour of the fence, or of the bricks where the border is a wall
 * @param hint the colour of the dots that show paths and ranges
 * @param pale whether the ground is so light that white things need a darker backing
 */
public record ThemePalette(
        List<Integer> groundColors,
        List<GroundDetail> details,
        BorderStyle border,
        Color outsideShade,
        Color fence,
        Color fenceEdge,
        Color hint,
        boolean pale) {
    /**
     * One kind of detail on the ground.
     *
     * @param radius in board pixels
     * @param rotates whether it is drawn at any angle, rather than nearly upright
     * @param spacing the side of the grid's squares, each of which holds at most one detail
     */
    record GroundDetail(String layer, int color, double radius, boolean rotates, double spacing) {}

    private static final ThemePalette MEADOW = new ThemePalette(
            List.of(0x5fae4c, 0x78bf55, 0x93cf62, 0xb0dc74),
            List.of(
                    new GroundDetail("blades", 0x66b04a, 7, false, 34),
                    new GroundDetail("blades", 0xb4e27e, 7, false, 40),
                    new GroundDetail("clover", 0x62b457, 8, true, 76),
                    new GroundDetail("tuft", 0x5aa747, 12, false, 84),
                    new GroundDetail("specks", 0xeaf7c0, 8, true, 120)),
            BorderStyle.FENCE_AND_BUSHES,
            new Color(0x7012301c, true),
            new Color(0xd9a566),
            new Color(0x5e3a1a),
            new Color(0x66502808, true),
            false);
    private static final ThemePalette AUTUMN = new ThemePalette(
            List.of(0xa38b3c, 0xc4a04c, 0xe0ba66, 0xf0d48c),
            List.of(
                    new GroundDetail("blades", 0xa08a40, 7, false, 42),
                            new GroundDetail("specks", 0xa87c48, 8, true, 60),
                    new GroundDetail("tuft", 0x9a9444, 12, false, 110),
                            new GroundDetail("leaf", 0xf0c860, 11, true, 66),
                    new GroundDetail("leaf", 0xd4823c, 11, true, 76), new GroundDetail("oak", 0xdc9a3a, 15, true, 96)),
            BorderStyle.FENCE_AND_BUSHES,
            new Color(0x782e1810, true),
            new Color(0x9c6a42),
            new Color(0x3f2210),
            new Color(0x70481408, true),
            false);
    private static final ThemePalette TWILIGHT = new ThemePalette(
            List.of(0x28386c, 0x37488a, 0x52549e, 0x8068b0),
            List.of(
                    new GroundDetail("blades", 0x344380, 7, false, 38),
                    new GroundDetail("blades", 0x6f7cc0, 7, false, 48),
                    new GroundDetail("fern", 0x4f7cae, 15, true, 120),
                    new GroundDetail("tuft", 0x5a6cb4, 11, false, 100),
                    new GroundDetail("glimmer", 0xc4d8ff, 7, false, 90)),
            BorderStyle.FENCE_AND_BUSHES,
            new Color(0x9412122e, true),
            new Color(0x9a94c4),
            new Color(0x1c1838),
            new Color(0x70ffd9a0, true),
            false);

    private static final ThemePalette SEASIDE = new ThemePalette(
            List.of(0xe6c08e, 0xf0d2a2, 0xf8e0b4, 0xfeefcc),
            List.of(
                    new GroundDetail("drift", 0xddb480, 90, false, 300),
                    new GroundDetail("ripples", 0xdfbb90, 34, false, 92),
                    new GroundDetail("ripples", 0xfff5e0, 26, false, 110),
                    new GroundDetail("specks", 0xd0a880, 6, true, 58),
                    new GroundDetail("marram", 0xa4bc94, 15, false, 150),
                    new GroundDetail("shell", 0xfffaf0, 7, true, 140),
                    new GroundDetail("shell", 0xeeb0a0, 6, true, 190)),
            BorderStyle.FENCE_AND_SEA,
            new Color(0x00125c94, true),
            new Color(0xc89c70),
            new Color(0x54382c),
            new Color(0x70503018, true),
            true);
    private static final ThemePalette FROST = new ThemePalette(
            List.of(0xa8bee6, 0xc0d2f0, 0xd9e2f7, 0xfbe9e8),
            List.of(
                    new GroundDetail("drift", 0xa8bce6, 64, false, 190),
                    new GroundDetail("specks", 0xf8faff, 6, true, 52),
                    new GroundDetail("blades", 0x8c9cc4, 7, false, 96),
                    new GroundDetail("birdprints", 0x94a6d4, 20, true, 230),
                    new GroundDetail("snowflake", 0xfbfcff, 8, true, 120),
                    new GroundDetail("sparkle", 0xffffff, 6, false, 84)),
            BorderStyle.BRICK_WALL_AND_BUSHES,
            new Color(0x38404880, true),
            new Color(0xc87060),
            new Color(0x40283c),
            new Color(0x80283068, true),
            true);

    public static ThemePalette of(Theme theme) {
        return switch (theme) {
            case MEADOW -> MEADOW;
            case AUTUMN -> AUTUMN;
            case TWILIGHT -> TWILIGHT;
            case SEASIDE -> SEASIDE;
            case FROST -> FROST;
        };
    }
}
