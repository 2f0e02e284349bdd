package waggle.game.saved;

import waggle.levels.model.Extras;
import waggle.levels.model.Key;
import waggle.levels.model.Part;

/** What the player has chosen on the settings screen. */
public record Settings(
        @Key(or = "0.8", max = 1, help = "The loudness of effects.")
        double effectsVolume,

        @Key(or = "0.5", max = 1, help = "The loudness of music.")
        double musicVolume,

        @Key(help = "Whether all sound is off.") boolean muted,
        @Key(help = "Whether the game fills the screen.") boolean fullScreen,

        @Key(or = "1", min = 0.25, max = 1, help = "How fast time passes. The rules stay the same.")
        double speed,

        @Key(help = "Whether particles, wobble, flashes and the camera's lead are left out.")
        boolean reducedMotion,

        @Key(help = "Whose flight a ghost flies beside the player.")
        Ghost ghost,

        @Key(help = "The key bindings.") Keys keys,
        Extras extras)
        implements Part {
    /** Whose flight the ghost flies. */
    public enum Ghost {
        BEST,
        PROOF,
        OFF
    }

    public Settings with(String key, Object value) {
        return Part.with(this, key, value);
    }
}
