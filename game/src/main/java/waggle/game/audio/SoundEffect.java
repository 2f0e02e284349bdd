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
    SWITCH_ON,
    SWITCH_OFF,
    /** One of several switches that a signal needs, but not the last. */
    SWITCH_COUNT,
    TIMER_TICK,
    TIMER_END,
    GATE,
    SHATTER,
    CHAIN,
    CHAIN_BROKEN,
    LANDING,
    WIN,
    WORLD_FANFARE,
    FINAL_FANFARE,
    LOSE,
    MENU_MOVE,
    MENU_CONFIRM
}
