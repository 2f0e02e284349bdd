package waggle.levels.play.sound;

import static waggle.levels.play.sound.Instrument.BASS;
import static waggle.levels.play.sound.Instrument.HARP;
import static waggle.levels.play.sound.Instrument.MARIMBA;
import static waggle.levels.play.sound.Instrument.MUSIC_BOX;

/** The sounds of the bee and its flight. The sounds of a kind of object are in that kind's animator. */
public final class FlightSounds {
    public static final Sound LAUNCH = Sound.lasting(0.5)
            .whoosh(0, 0.45, 400, 2200, 0.5)
            .buzz(0, 0.48, 150, 330, 0.16, 6, 0.04)
            .glide(0, 0.12, 220, 520, 0.2);
    public static final Sound BOUNCE = Sound.lasting(0.16)
            .glide(0, 0.13, 190, 340, 0.36)
            .glide(0, 0.05, 150, 80, 0.2)
            .whoosh(0, 0.1, 2200, 1200, 0.12);
    public static final Sound NECTAR =
            Sound.lasting(0.3).note(MARIMBA, 0, 72, 0.2).glide(0, 0.05, 780, 1046, 0.05);
    public static final Sound STING =
            Sound.lasting(0.3).buzz(0, 0.28, 520, 140, 0.24, 9, 0.1).whoosh(0, 0.09, 3400, 1600, 0.35);

    public static final Sound LANDING =
            Sound.lasting(0.7).glide(0, 0.1, 170, 80, 0.25).run(MARIMBA, 0.02, 0.11, 0.18, 67, 72);
    public static final Sound WIN = Sound.lasting(2.2)
            .run(MARIMBA, 0, 0.11, 0.2, 67, 72, 76, 79)
            .run(MARIMBA, 0.55, 0.11, 0.18, 76, 79)
            .run(HARP, 0.77, 0.025, 0.1, 60, 67, 76, 84)
            .note(BASS, 0.77, 48, 0.16)
            .run(MUSIC_BOX, 0.95, 0.07, 0.05, 88, 91, 96);
    public static final Sound LOSE = Sound.lasting(1.7)
            .run(HARP, 0, 0.22, 0.17, 69, 67, 64)
            .run(HARP, 0.7, 0.03, 0.13, 57, 60)
            .note(BASS, 0.7, 45, 0.16);

    private FlightSounds() {}
}
