package waggle.game.art.theme;

import java.util.List;
import waggle.levels.model.Theme;

/** Colours that suit each theme, for a designer to choose from. */
public final class ThemeSwatches {
    private ThemeSwatches() {}

    /** Twelve opaque colours as {@code #rrggbb}: paper, earth and wood, then foliage, water and petals. */
    public static List<String> of(Theme theme) {
        return switch (theme) {
            case MEADOW ->
                List.of(
                        "#fffdf4", "#f6e3b4", "#d9a566", "#5e3a1a", "#b0dc74", "#5fae4c", "#2c7c42", "#8fdcd8",
                        "#3488c4", "#ffcb21", "#f5484a", "#ff8fc4");
            case AUTUMN ->
                List.of(
                        "#fff0cc", "#f0d48c", "#9c6a42", "#3f2210", "#c4b850", "#868030", "#8cc0ac", "#2e6f86",
                        "#ffab42", "#d4601a", "#b02e22", "#7a3c64");
            case TWILIGHT ->
                List.of(
                        "#f0f0ff", "#c9c2ff", "#9a94c4", "#1c1838", "#7fe0c4", "#2c8a88", "#4a8cbc", "#28386c",
                        "#8068b0", "#ffd9a0", "#ffb020", "#f08cc8");
            case SEASIDE ->
                List.of(
                        "#fffcf2", "#efd2a8", "#c4a484", "#443830", "#a4bc94", "#4c8c68", "#94ecdc", "#18a0bc",
                        "#24506c", "#ffd04c", "#f0604c", "#eeb0a0");
            case FROST ->
                List.of(
                        "#f8faff", "#efdfec", "#b4685c", "#40283c", "#8cbcb4", "#24584c", "#c8f0f8", "#62acdc",
                        "#8090c8", "#ffd8a0", "#d83040", "#f0a8c0");
        };
    }
}
