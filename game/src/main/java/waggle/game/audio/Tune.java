package waggle.game.audio;

import java.util.Arrays;
import java.util.List;
import waggle.levels.model.Theme;
import waggle.levels.play.sound.Instrument;
import waggle.levels.play.sound.Sound;

/**
 * A theme's music, written out in eighth notes.
 *
 * @param backingPattern which of the chord's notes the accompaniment plays on each eighth of a bar; -1 is a rest
 * @param bars each bar is a chord followed by a note for each eighth, where a dot lets the previous note ring on
 */
public record Tune(
        double eighthSeconds,
        Instrument lead,
        Instrument backing,
        Percussion percussion,
        List<Integer> backingPattern,
        List<String> bars) {
    /** The gain of the echo. */
    public static final float ECHO = 0.22f;

    private static final double ECHO_EIGHTHS = 1.5;
    private static final String SCALE = "C D EF G A B";
    private static final int BASS_C = 36;
    private static final int BACKING_C = 48;
    private static final double RING_SECONDS = 2.2;

    private static final Tune MEADOW = new Tune(
            0.29, Instrument.MARIMBA, Instrument.HARP, Percussion.NONE, List.of(-1, 1, 2, -1, -1, 1, 3, 2), bars("""
            C  E5 .  G5 .  A5 G5 E5 .  | Am C5 .  E5 .  D5 C5 A4 .  | F  A4 C5 .  F5 .  E5 C5 .  | G  D5 .  .  .  G4 A4 C5 D5
            C  E5 .  G5 .  C6 .  A5 G5 | Am A5 .  E5 .  G5 E5 C5 .  | G  D5 .  G5 .  E5 D5 .  B4 | C  C5 .  .  .  .  .  .  .
            F  A5 .  .  G5 A5 .  C6 .  | C  G5 .  .  E5 G5 .  .  .  | Dm F5 .  E5 D5 .  A4 D5 E5 | G  D5 .  .  .  .  .  G5 .
            F  A5 .  C6 .  A5 G5 F5 .  | Em G5 .  E5 .  B4 .  E5 .  | Dm F5 E5 D5 .  A4 .  C5 .  | G  D5 .  .  .  .  .  C5 D5
            """));
    private static final Tune AUTUMN = new Tune(
            0.31, Instrument.HARP, Instrument.MARIMBA, Percussion.NONE, List.of(-1, -1, 1, 2, 3, -1), bars("""
            Am E5 .  .  D5 C5 .  | Em B4 .  G4 .  B4 .  | F  C5 .  .  D5 E5 F5 | C  E5 .  .  .  .  .
            Dm F5 .  .  E5 D5 .  | Am E5 .  C5 .  A4 .  | G  B4 .  D5 .  G5 .  | Em E5 .  .  .  .  .
            F  A5 .  .  G5 F5 .  | C  G5 .  E5 .  C5 .  | Dm D5 .  .  E5 F5 A5 | G  G5 .  .  .  D5 .
            Am E5 .  .  D5 C5 .  | F  A4 .  C5 .  F5 .  | Em E5 .  .  D5 B4 .  | Am A4 .  .  .  .  .
            """));
    private static final Tune TWILIGHT = new Tune(
            0.42,
            Instrument.MUSIC_BOX,
            Instrument.HARP,
            Percussion.NONE,
            List.of(0, -1, 2, -1, 3, -1, 2, -1),
            bars("""
            F  A5 .  .  C6 .  .  E6 .  | C  D6 .  C6 .  G5 .  .  .  | Dm F5 .  .  A5 .  .  D6 .  | Am C6 .  .  .  .  .  .  .
            F  A5 .  .  C6 .  .  G6 .  | Em E6 .  D6 .  B5 .  G5 .  | Dm A5 .  .  F5 .  E5 D5 .  | G  G5 .  .  .  .  .  .  .
            Am E6 .  .  .  C6 .  A5 .  | Em B5 .  .  .  G5 .  E5 .  | F  A5 .  C6 .  G5 .  F5 .  | C  E5 .  .  .  .  .  G5 .
            """));

    private static final Tune SEASIDE = new Tune(
            0.23,
            Instrument.STEEL_PAN,
            Instrument.UKULELE,
            Percussion.SHAKER_AND_SURF,
            List.of(-1, 2, -1, 3, -1, 2, 1, 3),
            bars("""
            C  G4 C5 .  E5 .  .  G5 .  | F  A5 .  .  F5 .  .  C5 .  | G  B4 D5 .  G5 .  F5 .  D5 | C  E5 .  .  C5 .  .  .  .
            C  G4 C5 .  E5 .  .  G5 .  | F  A5 .  .  C6 .  .  A5 .  | G  G5 G5 .  F5 .  D5 .  B4 | C  C5 .  .  .  .  .  .  .
            F  .  A5 A5 A5 .  G5 F5 .  | C  .  G5 G5 G5 .  F5 E5 .  | G  .  D5 D5 D5 .  E5 F5 .  | C  E5 .  .  G5 .  .  .  .
            F  .  A5 A5 A5 .  B5 C6 .  | Am C6 .  .  A5 .  .  E5 .  | Dm F5 .  .  A5 .  .  D5 .  | G  G5 .  .  .  .  F5 E5 D5
            C  C5 E5 .  G5 .  .  C6 .  | F  C6 .  .  A5 .  .  F5 .  | G  D5 G5 .  B5 .  A5 .  G5 | Am A5 .  .  E5 .  .  .  .
            F  F5 A5 .  F5 .  .  C5 .  | C  E5 G5 .  E5 .  .  C5 .  | G  D5 D5 .  G4 .  B4 .  D5 | C  C5 .  .  .  .  .  .  .
            """));
    private static final Tune FROST = new Tune(
            0.27,
            Instrument.GLASS_BELL,
            Instrument.MUSIC_BOX,
            Percussion.SLEIGH_BELLS,
            List.of(0, 2, 3, 1, 2, 3, 2, 3, 2),
            bars("""
            Dm D5 .  .  A5 .  .  A5 .  G5 | G  B5 .  .  G5 .  .  D5 .  .  | F  F5 .  G5 A5 .  .  C6 .  B5 | Am A5 .  .  .  .  .  E5 .  .
            Dm D5 .  .  A5 .  .  D6 .  C6 | G  B5 .  .  G5 .  A5 B5 .  .  | C  G5 .  F5 E5 .  .  C5 .  E5 | Dm D5 .  .  .  .  .  .  .  .
            F  C6 .  .  C6 .  D6 C6 .  A5 | C  E6 .  .  C6 .  .  G5 .  .  | G  B5 .  .  B5 .  C6 D6 .  B5 | Am C6 .  .  A5 .  .  E5 .  .
            F  F5 .  A5 C6 .  .  F6 .  E6 | G  D6 .  .  B5 .  .  G5 .  .  | Am A5 .  G5 E5 .  .  C5 .  E5 | Dm D5 .  .  .  .  .  .  .  A4
            """));

    public static Tune of(Theme theme) {
        return switch (theme) {
            case MEADOW -> MEADOW;
            case AUTUMN -> AUTUMN;
            case TWILIGHT -> TWILIGHT;
            case SEASIDE -> SEASIDE;
            case FROST -> FROST;
        };
    }

    private static List<String> bars(String score) {
        return Arrays.stream(score.split("[|\n]")).map(String::strip).toList();
    }

    /** The delay of the echo on the left. On the right it is twice as long. */
    public double echoSeconds() {
        return eighthSeconds * ECHO_EIGHTHS;
    }

    public int samplesPerBar() {
        return Synth.count(eighthSeconds * backingPattern.size());
    }

    /** One bar, followed by the decay of its notes, which overlaps the next bar. */
    public Sound bar(int bar) {
        List<String> tokens = List.of(bars.get(bar).split(" +"));
        String chord = tokens.get(0);
        int root = SCALE.indexOf(chord.charAt(0));
        int[] tones = {root, root + (chord.endsWith("m") ? 3 : 4), root + 7, root + 12};
        Sound sound = Sound.lasting(eighthSeconds * backingPattern.size() + RING_SECONDS)
                .note(Instrument.BASS, 0, BASS_C + root, 0.13)
                .run(Instrument.PAD, 0, 0, 0.035, BACKING_C + tones[1], BACKING_C + tones[2]);
        int eighthsPerBeat = backingPattern.size() % 2 == 0 ? 2 : 3;
        for (int eighth = 0; eighth < backingPattern.size(); eighth++) {
            double at = eighth * eighthSeconds;
            if (backingPattern.get(eighth) >= 0) {
                sound = sound.note(backing, at, BACKING_C + tones[backingPattern.get(eighth)], 0.05);
            }
            String token = tokens.get(eighth + 1);
            if (!token.equals(".")) {
                int note = SCALE.indexOf(token.charAt(0)) + 12 * (token.charAt(1) - '0' + 1);
                sound = sound.note(lead, at, note, eighth % eighthsPerBeat == 0 ? 0.11 : 0.085);
            }
        }
        return percussion.addedTo(sound, bar, backingPattern.size(), eighthSeconds);
    }
}
