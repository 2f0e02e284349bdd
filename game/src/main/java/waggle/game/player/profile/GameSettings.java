package waggle.game.player.profile;

import waggle.game.input.KeyBindings;
import waggle.levels.model.JsonExtras;
import waggle.levels.model.JsonRecord;
import waggle.levels.model.Key;

/** What the player has chosen on the settings screen. */
public record GameSettings(
        @Key(defaultValue = "0.8", max = 1, help = "The loudness of effects.")
        double effectsVolume,

        @Key(defaultValue = "0.5", max = 1, help = "The loudness of music.")
        double musicVolume,

        @Key(help = "Whether all sound is off.") boolean muted,
        @Key(help = "Whether the game fills the screen.") boolean fullScreen,

        @Key(defaultValue = "1", min = 0.25, max = 1, help = "How fast time passes. The rules stay the same.")
        double speed,

        @Key(help = "Whether particles, wobble, flashes and the camera's lead are left out.")
        boolean reducedMotion,

        @Key(help = "Whose flight a ghost flies beside the player.")
        GhostMode ghost,

        @Key(help = "The key bindings.") KeyBindings keys,
        JsonExtras extras)
        implements JsonRecord {
    /** Which flight the ghost shows. */
    public enum GhostMode {
        BEST,
        PROOF,
        OFF
    }

    public GameSettings with(String key, Object value) {
        return JsonRecord.with(this, key, value);
    }
}
