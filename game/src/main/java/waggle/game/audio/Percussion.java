package waggle.game.audio;

import java.util.List;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/** The unpitched sounds under a tune. */
enum Percussion {
    NONE,
    SHAKER_AND_SURF,
    SLEIGH_BELLS;

    private static final Instrument JINGLE = new Instrument(
            0.002,
            List.of(
                    new Instrument.Overtone(1, 1, 26),
                    new Instrument.Overtone(1.13, 0.8, 30),
                    new Instrument.Overtone(1.42, 0.6, 34),
                    new Instrument.Overtone(1.87, 0.4, 40)));
    private static final int JINGLE_NOTE = 105;
    private static final double WAVE_SECONDS = 3.6;

    /** Returns one bar of a tune with this percussion added. */
    Sound addedTo(Sound notes, int bar, int eighths, double eighthSeconds) {
        Sound sound = notes;
        switch (this) {
            case NONE -> {}
            case SHAKER_AND_SURF -> {
                for (int eighth = 0; eighth < eighths; eighth++) {
                    sound = sound.whoosh(eighth * eighthSeconds, 0.08, 3600, 4600, eighth % 3 == 0 ? 0.016 : 0.008);
                }
                if (bar % 4 == 3) {
                    sound = sound.whoosh(0, WAVE_SECONDS, 500, 1700, 0.03);
                }
            }
            case SLEIGH_BELLS -> {
                for (int eighth = 0; eighth < eighths; eighth += 3) {
                    sound = sound.run(
                            JINGLE,
                            eighth * eighthSeconds,
                            0.024,
                            eighth == 0 ? 0.005 : 0.003,
                            JINGLE_NOTE,
                            JINGLE_NOTE + 1,
                            JINGLE_NOTE - 1);
                }
            }
        }
        return sound;
    }
}
