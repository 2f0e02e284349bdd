package waggle.game.audio;

import static waggle.levels.play.sound.Instrument.BASS;
import static waggle.levels.play.sound.Instrument.HARP;
import static waggle.levels.play.sound.Instrument.MARIMBA;
import static waggle.levels.play.sound.Instrument.MUSIC_BOX;

import waggle.levels.play.sound.Sound;

/** The sounds of the menus. */
public final class MenuSounds {
    public static final Sound MOVE = Sound.lasting(0.1).note(MARIMBA, 0, 79, 0.11);
    public static final Sound CONFIRM = Sound.lasting(0.42).run(MARIMBA, 0, 0.07, 0.16, 76, 84);
    public static final Sound WORLD_FANFARE = fanfare(Sound.lasting(3.4), 0);
    public static final Sound FINAL_FANFARE = fanfare(
            Sound.lasting(5)
                    .run(HARP, 0, 0.05, 0.07, 57, 60, 64, 69, 72, 76)
                    .note(BASS, 0, 45, 0.13)
                    .run(HARP, 0.6, 0.05, 0.07, 55, 62, 67, 74, 79, 81)
                    .note(BASS, 0.6, 43, 0.13),
            1.3);

    private MenuSounds() {}

    private static Sound fanfare(Sound sound, double at) {
        return sound.run(MARIMBA, at, 0.1, 0.16, 67, 67, 67, 72)
                .run(MARIMBA, at + 0.6, 0.1, 0.16, 69, 69, 69, 74)
                .run(MARIMBA, at + 1.2, 0.15, 0.17, 76, 79, 84)
                .note(BASS, at + 0.3, 48, 0.12)
                .note(BASS, at + 0.9, 43, 0.12)
                .note(BASS, at + 1.5, 48, 0.15)
                .run(HARP, at + 1.5, 0.03, 0.08, 60, 67, 72, 76, 79)
                .run(MUSIC_BOX, at + 1.75, 0.08, 0.05, 84, 88, 91, 93, 96);
    }
}
