package waggle.game.art;

/** What a theme's tracks are made of. */
enum TrackStyle {
    WORN_GRASS,
    TRODDEN_SNOW,
    BOARDWALK
}
