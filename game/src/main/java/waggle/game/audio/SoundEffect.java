package waggle.game.audio;

/** The game's sound effects. */
public enum SoundEffect {
    LAUNCH,
    BOUNCE,
    NECTAR,
    STING,
    BOOST,
    WARP,
    STAR,
    HEAL,
    KICK,
    HONEY,
    WEB,
    WIND,
    ALERT,
    LANDING,
    WIN,
    LOSE,
    MENU_MOVE,
    MENU_CONFIRM
}
