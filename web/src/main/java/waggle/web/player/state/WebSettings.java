package waggle.web.player.state;

import org.jspecify.annotations.Nullable;
import waggle.game.player.profile.GameSettings;
import waggle.web.data.DataReader;
import waggle.web.data.DataWriter;

/**
 * What the player has chosen in the page's settings. {@link GameSettings} describes the values.
 *
 * @param reducedMotion whether the player has asked for it here. The system's own preference counts as well.
 */
public record WebSettings(
        double effectsVolume,
        double musicVolume,
        boolean muted,
        double speed,
        boolean reducedMotion,
        GameSettings.GhostMode ghost) {
    static final WebSettings DEFAULTS = new WebSettings(0.8, 0.5, false, 1, false, GameSettings.GhostMode.BEST);

    public WebSettings withMuted(boolean newMuted) {
        return new WebSettings(effectsVolume, musicVolume, newMuted, speed, reducedMotion, ghost);
    }

    /** Gives the defaults for text that is missing or damaged, and ignores any values that a later version adds. */
    static WebSettings parse(@Nullable String text) {
        try {
            var in = new DataReader(text == null ? "" : text);
            return new WebSettings(
                    share(in, 0),
                    share(in, 0),
                    in.flag(),
                    share(in, 0.25),
                    in.flag(),
                    GameSettings.GhostMode.valueOf(in.string()));
        } catch (IllegalArgumentException e) {
            return DEFAULTS;
        }
    }

    private static double share(DataReader in, double least) {
        double value = in.decimal();
        return value >= least && value <= 1 ? value : 1;
    }

    String toText() {
        return new DataWriter()
                .decimal(effectsVolume)
                .decimal(musicVolume)
                .flag(muted)
                .decimal(speed)
                .flag(reducedMotion)
                .string(ghost.name())
                .text();
    }
}
