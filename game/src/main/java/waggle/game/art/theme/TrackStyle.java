package waggle.game.art.theme;

/** What a theme's tracks are made of. */
enum TrackStyle {
    WORN_GRASS,
    TRODDEN_SNOW,
    BOARDWALK
}
